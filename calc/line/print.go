package line

import (
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/unit"
)

// lengthInThread reports whether the bolt's length can be written as in M12x60.
func lengthInThread(r *calc.Request) bool {
	t, n := r.Thread, r.Length.Number
	return t != fastener.Thread{} && !t.Inch && r.Length.Unit == unit.Millimetre && n == float64(int(n)) && n >= float64(t.Diameter)/2
}

func printThread(l *Line) string {
	r := &l.Bolt
	text := ""
	if r.Thread != (fastener.Thread{}) {
		text = r.Thread.String()
	}
	if lengthInThread(r) {
		text += "x" + unit.Amount{Number: r.Length.Number, Unit: unit.Plain}.String()
	}
	series := string(r.Series)
	if r.Thread.Inch && r.Series == fastener.Coarse {
		series = "UNC"
	} else if r.Thread.Inch && r.Series == fastener.Fine {
		series = "UNF"
	}
	return strings.TrimSpace(text + " " + series)
}

func printLength(l *Line) string {
	if !l.Bolt.Length.IsSet() || lengthInThread(&l.Bolt) {
		return ""
	}
	return "length " + l.Bolt.Length.String()
}

func printMu(f calc.Friction) string {
	if f.ThreadMu.IsSet() && f.ThreadMu == f.HeadMu {
		return "mu " + f.ThreadMu.String()
	}
	var words []string
	if f.ThreadMu.IsSet() {
		words = append(words, "thread mu "+f.ThreadMu.String())
	}
	if f.HeadMu.IsSet() {
		words = append(words, "head mu "+f.HeadMu.String())
	}
	return strings.Join(words, " ")
}

func printFriction(f calc.Friction) string {
	text := f.Surface.String()
	if f.K.IsSet() {
		text += " K " + f.K.String()
	}
	return strings.TrimSpace(text + " " + printMu(f))
}

func printConversion(l *Line) string {
	r := &l.Bolt
	if r.ConvertTo == (calc.Friction{}) {
		return ""
	}
	if r.Friction == (calc.Friction{}) || !r.Target.Torque.IsSet() {
		return "convert to " + printFriction(r.ConvertTo)
	}
	return "to " + printFriction(r.ConvertTo)
}

func printStress(l *Line) string {
	s, r := l.Bolt.Target.Stress, &l.Pattern
	if s.IsSet() && unit.Amount(s).Base() < linePressure && (r.Bolts.IsSet() || r.Class.IsSet() || r.PN.IsSet() || r.Rows.IsSet()) {
		return "stress " + s.String() // bare, it could be the pressure in the pipe
	}
	return s.String()
}

func printMethod(l *Line) string {
	if l.Bolt.Method == fastener.TorqueWrench {
		return "by torque wrench" // bare, it would claim a length before it as its own
	}
	return string(l.Bolt.Method)
}

func printPump(l *Line) string {
	var words []string
	for _, p := range l.Bolt.Tool.Pump {
		words = append(words, "pump "+p.Torque.String()+" at "+p.Pressure.String())
	}
	return strings.Join(words, " ")
}

func printUnit(l *Line) string {
	if l.Bolt.Unit == "" {
		return ""
	}
	return "as " + string(l.Bolt.Unit)
}
