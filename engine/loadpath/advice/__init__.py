"""What would make a design pass, and how much margin one has that does."""
