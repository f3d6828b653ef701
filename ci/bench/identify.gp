\\ The peer of `certify identify`. It prints the Cardona–Quer invariants of each [f, h] in
\\ the file CURVES, and looks nothing up. Run it from the root.
read("ci/bench/invariants.gp");

{
  my(file = fileopen(getenv("CURVES")), line);
  while(line = filereadstr(file),
    my([f, h] = eval(line), F = 4*f + h^2);
    print(cardona_quer(sum(i = 0, 6, polcoef(F, i) * 'x^i * 'z^(6 - i)))));
}
quit;
