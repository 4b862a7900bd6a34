correl = [
  1  1
  1  1
];
