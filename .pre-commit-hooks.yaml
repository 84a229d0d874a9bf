- id: lap-doc
  name: lap-doc check
  description: Checks every proof, claim and answer
  language: rust
  entry: lap-doc check
  # Any chapter may cite any other, and deleting an answer must fail too.
  pass_filenames: false
  always_run: true
