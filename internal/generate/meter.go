package generate

import "sync"

// Work returns the total by which WriteDirectory advances for the discriminants.
func (k Kind) Work(discriminants []int) (total int64) {
	for _, d := range discriminants {
		total += k.work(d)
	}
	return total
}

// A meter turns shares of the work on one discriminant into whole units of progress.
type meter struct {
	total   int64
	advance func(units int64)

	lock     sync.Mutex
	done     float64
	reported int64
}

// phase returns the function by which a phase, with the given share of the work,
// reports shares of its own.
func (m *meter) phase(share float64) func(float64) {
	return func(part float64) { m.add(share * part) }
}

func (m *meter) add(share float64) {
	m.lock.Lock()
	defer m.lock.Unlock()
	m.done += share
	if units := min(int64(m.done*float64(m.total)), m.total); units > m.reported {
		m.advance(units - m.reported)
		m.reported = units
	}
}
