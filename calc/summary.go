package calc

import "github.com/snug/snug/calc/unit"

// Summary returns the answer as lines of plain text, the torque first.
func (r Result) Summary() []string {
	torque := r.Format.Sprintf("Torque %s (%s)", r.Torque, r.Format.Other(r.Torque))
	if drive := r.Bolt.Seat.Drive; drive != "" {
		torque += ", " + drive
	}
	lines := append([]string{torque}, r.Settings()...)
	if r.Sized {
		lines = append(lines, r.Band(), r.Format.Sprintf("K %s, or µ %s in the thread and %s under the head", r.K, r.ThreadMu, r.HeadMu))
	}
	return lines
}

// Band returns the preload and its band, in words.
func (r Result) Band() string {
	if r.Preload == r.PreloadMax {
		return r.Format.Sprintf("Preload at most %s, at least %s", r.PreloadMax, r.PreloadMin)
	}
	f, u := r.Format, r.Format.UnitOf(r.Preload)
	return f.Sprintf("Preload %s, between %s and %s %s", r.Preload, f.FigureIn(r.PreloadMin, u), f.FigureIn(r.PreloadMax, u), u.Symbol())
}

// Settings returns, in words, what to set on each tool and read on each gauge.
// It is empty where a plain wrench is set to the torque itself.
func (r Result) Settings() []string {
	var lines []string
	say := func(applies bool, text string, value unit.Quantity) {
		if applies {
			lines = append(lines, text+" "+r.Format.Show(value))
		}
	}
	read := r.Readings
	say(r.Setting != r.Torque, "Set the wrench to", r.Setting)
	say(read.AppliedLoad > 0, "Tension the bolt to", read.AppliedLoad)
	say(read.Pump > 0, "Set the pump to", read.Pump)
	say(read.Turn > 0, "From snug, turn the nut", read.Turn)
	say(read.Stretch > 0, "The bolt stretches", read.Stretch)
	say(r.Measured, "Measured K is", r.K)
	return lines
}
