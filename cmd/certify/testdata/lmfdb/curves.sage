
# A sample of genus 2 curves, laid out as the LMFDB's downloads are.
# Search link: https://example.org/Genus2Curve/Q/?cond=1-9
# Query "{'cond': {'$gte': 1}}" returned 3 curves.

#    [Label, Class, Conductor, Rank*, Torsion, $\textrm{End}^0(J_{\overline\Q})$, Equation]


columns = ["label", "class", "cond", "analytic_rank", "torsion_subgroup", "geom_end_alg", "st_label", "regulator", "g2_inv", "eqn"]
data = [
["7.a.7.1", "7.a", 7, 0, "[6]", "CM x Q", "1.4.E.6.1a", 1.0, "[6400000/3,440000/9,-32000/81]", [[0, 0, 0, 0, 0, 0, 1], [1]]],
["249.a.249.1", "249.a", 249, 0, [2, 7], "Q", "1.4.A.1.1a", None, "[-4782969/83,-183708/83,-7776/83]", "[[0,1,1],[1,0,0,1]]"],
["4096.b.65536.1", "4096.b", 4096, 0, "[2,2,2]", "M_2(CM)", "C_3:D_4", 0.25, "[50000,3750,-125]", [[0, -1, 0, 0, 0, 1], []]]
]


def create_record(row):
    out = {col: val for col, val in zip(columns, row)}
    QQx.<x> = QQ[]
    curve = HyperellipticCurve(QQx(out["eqn"][0]), QQx(out["eqn"][1]))
    out["curve"] = curve
    return out

def make_data():
    return [create_record(row) for row in data]


# Label --
#    A name (not read), such as 169.a.169.1; it's [unique.

#Equation (eqn) --
#    $y^2 + h(x)y = f(x)$, as in \[
#    y^2 = x^5 + 1, \\
#    \] /* and so on
