"""The report templates, styles and fonts, installed as loadpath_templates."""
