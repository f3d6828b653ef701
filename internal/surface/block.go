package surface

// A block is a 2×2 matrix over Z, by rows.
type block [2][2]int64

func (p block) det() int64 { return p[0][0]*p[1][1] - p[0][1]*p[1][0] }

// adjugate returns Tr P − P.
func (p block) adjugate() block { return block{{p[1][1], -p[0][1]}, {-p[1][0], p[0][0]}} }

func (p block) mul(q block) block {
	return block{
		{p[0][0]*q[0][0] + p[0][1]*q[1][0], p[0][0]*q[0][1] + p[0][1]*q[1][1]},
		{p[1][0]*q[0][0] + p[1][1]*q[1][0], p[1][0]*q[0][1] + p[1][1]*q[1][1]},
	}
}

// triangular returns [[P, Q], [0, R]].
func triangular(p, q, r block) Matrix {
	return Matrix{
		{p[0][0], p[0][1], q[0][0], q[0][1]},
		{p[1][0], p[1][1], q[1][0], q[1][1]},
		{0, 0, r[0][0], r[0][1]},
		{0, 0, r[1][0], r[1][1]},
	}
}

// alternating returns [[aJ, B], [−Bᵀ, dJ]], for J = [[0, 1], [−1, 0]].
func alternating(a int64, b block, d int64) Matrix {
	return Matrix{
		{0, a, b[0][0], b[0][1]},
		{-a, 0, b[1][0], b[1][1]},
		{-b[0][0], -b[1][0], 0, d},
		{-b[0][1], -b[1][1], -d, 0},
	}
}
