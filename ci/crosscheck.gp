\\ Read after the output of `check export --to gp`, which compares each |Aut| with
\\ qfauto. This asks qfisom about the conjugates, and never looks at a P matrix:
\\ the lattice a x a with the form M/N(a) must be isometric to the stated class, and
\\ to M itself only if that is the stated class.
shortened(F) = my(U = qflllgram(F[1])); [U~ * G * U | G <- F];

ideal_grams(M, ideal, w) =
{
  my([x, y] = mapget(ideal, "generators"), G = pullback(M, [x, y, 0, 0; 0, 0, x, y]) / mapget(ideal, "norm"));
  shortened(apply(real, [G + conj(G), w*G + conj(w*G)]));
}

{
  my(count = 0);
  foreach(certificates, C,
    my(D = mapget(C, "discriminant"), classes = mapget(C, "classes"), w = quadgen(D));
    my(lattices = [shortened(apply(real, grams(mapget(c, "form"), w))) | c <- classes]);
    for(k = 1, #classes, foreach(mapget(classes[k], "conjugates"), j,
      my(L = ideal_grams(mapget(classes[k], "form"), mapget(C, "ideals")[mapget(j, "ideal")], w), target = mapget(j, "to"));
      if(!qfisom(L, lattices[target]) || (target != k && qfisom(L, lattices[k])),
        print("FAILED: discriminant ", D, ", class ", k, ", ideal ", mapget(j, "ideal")); quit(1));
      count++)));
  print("qfisom confirmed ", count, " conjugates.");
}
