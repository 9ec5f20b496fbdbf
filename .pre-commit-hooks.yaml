- id: loadpath
  name: Check designs
  description: Check every design when a design, an included file or a table changes.
  entry: loadpath check
  args: [.]
  language: python
  files: (?i)\.(ya?ml|csv|tsv|txt|xlsx)$
  pass_filenames: false
