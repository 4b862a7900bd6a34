correl = [
  1  0
  0  1
];
