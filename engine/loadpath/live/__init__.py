"""The local page that follows a design as it is edited."""
