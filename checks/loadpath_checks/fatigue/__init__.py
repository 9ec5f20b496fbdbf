"""The stress-life chain: endurance limit, notch sensitivity, criteria, life and damage."""
