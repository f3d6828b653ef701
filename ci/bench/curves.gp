\\ Prints COUNT seeded curves of genus 2, as [f,h] for y^2 + h*y = f, in the spelling of the
\\ LMFDB's download. As there, h has coefficients 0 and 1, and those of f are mostly small.
setrand(1);

{
  for(line = 1, eval(getenv("COUNT")),
    my(f, h);
    until(poldegree(4*f + h^2) >= 5 && issquarefree(4*f + h^2),
      my(height = 2^(1 + random(1 + random(10))));
      f = Pol(vector(6 + random(2), i, random([-height, height])));
      h = Pol(binary(random(16))));
    print(strjoin(strsplit(Str([f, h]), " "))));
}
quit;
