package flange_test

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/line"
	"github.com/snug/snug/calc/unit"
	"github.com/snug/snug/internal/near"
	"github.com/snug/snug/internal/sample"
)

func Example() {
	p, _ := flange.Solve(calc.Request{}, flange.Request{NPS: unit.Of[unit.Number](4, unit.Plain), Class: unit.Of[unit.Number](150, unit.Plain)}, unit.Style{})
	fmt.Println(p.Title())
	fmt.Println(p.Passes[3].Instruction(p.Format), p.Passes[3].Order)
	// Output:
	// NPS 4 class 150 · 8 × 5/8-11 B7
	// 126 lbf·ft [1 5 3 7 2 6 4 8]
}

func solve(text string) (flange.Plan, error) {
	l, err := line.ParseBoltUp(text)
	if err != nil {
		return flange.Plan{}, err
	}
	return l.SolvePattern(unit.Style{})
}

func plan(t *testing.T, text string) flange.Plan {
	t.Helper()
	p, err := solve(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return p
}

func TestPublishedTorques(t *testing.T) {
	for _, c := range [][3]string{
		{"PCC-1 torque index 1.05 × 50 ksi", "8 bolts 1/2 B7 50 ksi K 0.2", "52.5"},
		{"PCC-1 torque index 26.3 × 50 ksi", "8 bolts 1-1/2 B7 50 ksi K 0.15", "1315"},
		{"Piping World", "NPS 12 class 300 B7 60 ksi K 0.18", "737"},
		{"Piping World, at the cap", "NPS 6 class 300 K 0.18", "204"},
		{"Piping World, at the cap", "NPS 24 class 300 K 0.18", "1897"},
		{"Piping World, at the gasket's stress", "NPS 1/2 class 150 K 0.18", "44"},
		{"Piping World, at the gasket's stress", "NPS 3/4 class 300 K 0.18", "79"},
	} {
		p := plan(t, c[1])
		near.Printed(t, c[0]+": "+c[1], unit.In(p.Bolt.Torque, unit.PoundFoot), c[2], 0.01)
		sample.CheckWorking(t, p.Working)
	}
}

func TestPublishedOrders(t *testing.T) {
	for n, want := range map[int]string{
		4: "1 3 2 4", 8: "1 5 3 7 2 6 4 8", 12: "1 7 4 10 2 8 5 11 3 9 6 12", 16: "1 9 5 13 3 11 7 15 2 10 6 14 4 12 8 16",
		20: "1 11 6 16 3 13 8 18 5 15 10 20 2 12 7 17 4 14 9 19", 24: "1 13 7 19 4 16 10 22 2 14 8 20 5 17 11 23 3 15 9 21 6 18 12 24",
	} {
		if order, published := flange.CrossOrder(n); flange.OrderText(order, 1) != want || !published {
			t.Errorf("%d bolts: %v", n, order)
		}
	}
}

func takesEachOnce(order []int, n int) bool {
	sorted := slices.Sorted(slices.Values(order))
	return len(order) == n && sorted[0] == 1 && sorted[n-1] == n && len(slices.Compact(sorted)) == n
}

func TestEveryCountIsWholeAndBalanced(t *testing.T) {
	for n := 3; n <= flange.MaxBolts; n++ {
		for _, tools := range []int{1, 2, 4} {
			p, err := solve(fmt.Sprintf("%d bolts M20 dwell tools %d", n, tools))
			if (err == nil) != (n%tools == 0) {
				t.Fatalf("%d bolts, %d tools: %v", n, tools, err)
			}
			if generated := n > 24 || n%4 != 0; err == nil && generated != strings.HasPrefix(p.OrderFrom, "Generated") {
				t.Errorf("%d bolts: %s", n, p.OrderFrom)
			}
			for _, pass := range p.Passes {
				if !takesEachOnce(pass.Order, n) {
					t.Fatalf("%d bolts, %s: %v", n, pass.Name, pass.Order)
				}
				if pass.Kind == flange.Cross || tools > 1 {
					checkBalance(t, pass, tools)
				}
			}
		}
	}
}

// checkBalance holds the resultant of the tightened bolts near the centre, and
// at it after each step of several tools. Halfway, no gap may be a wide one.
func checkBalance(t *testing.T, pass flange.Pass, tools int) {
	t.Helper()
	n := len(pass.Order)
	var sum complex128
	for i, bolt := range pass.Order {
		sum += cmplx.Rect(1, 2*math.Pi*float64(bolt)/float64(n))
		if limit := 1.16; tools == 1 || (i+1)%tools == 0 {
			if tools > 1 {
				limit = 1e-9
			}
			near.Absolute(t, fmt.Sprintf("%d bolts, %d tools, step %d", n, tools, i+1), cmplx.Abs(sum), 0, limit)
		}
	}
	half := slices.Sorted(slices.Values(pass.Order[:(n+1)/2]))
	for i, bolt := range half {
		if gap := (half[(i+1)%len(half)] - bolt + n) % n; pass.Kind == flange.Cross && gap > max(4, n/8) {
			t.Errorf("%d bolts: halfway, a gap of %d follows bolt %d", n, gap, bolt)
		}
	}
}

func TestRectanglesGoOutwards(t *testing.T) {
	for rows := 1; rows <= 8; rows++ {
		for columns := 2; columns <= 12; columns++ {
			for _, edges := range []string{"", "perimeter"} {
				p := plan(t, fmt.Sprintf("%d rows %d columns %s passes 30 Nm 90 deg", rows, columns, edges))
				cells, last := p.Layout.Cells(), 0.0
				for _, bolt := range p.Passes[1].Order {
					distance := math.Hypot(float64(cells[bolt-1].Row)-float64(rows-1)/2, float64(cells[bolt-1].Column)-float64(columns-1)/2)
					if distance < last-1e-9 || !takesEachOnce(p.Passes[1].Order, len(cells)) {
						t.Fatalf("%d × %d %s: %v", rows, columns, edges, p.Passes[1].Order)
					}
					last = distance
				}
			}
		}
	}
}

func TestAsTheTradeWritesIt(t *testing.T) {
	for title, spellings := range map[string]string{
		"NPS 6 class 300 · 12 × 3/4-10 B7":    `6" 300#|6 in 300 lb|6”-300#|NPS6 CL300|class 300 6"|6 inch ANSI 300 RF flange|DN150 class 300|6 300#|6" 300|6" 300# 12 x 3/4 B7|6" #300`,
		"NPS 1-1/2 class 150 · 4 × 1/2-13 B7": `1-1/2" 150#|1½ in class 150|NPS 1.5 150#|NPS 1 1/2 150 lb`,
		"NPS 24 class 1500 · 16 × 3-1/2-8 B7": `24" 1500#`,
		"DN100 PN16 · 8 × M16x2 8.8":          "DN100 PN16|dn 100 pn 16|DN100/PN16|PN16 DN100 M16",
		"DN65 PN16 · 4 × M16x2 8.8":           "DN65 PN16 4 bolts",
		"Circle of 12 bolts · M20x2.5 8.8":    "12 bolts M20 8.8|M20 8.8 12 bolts|12 x M20|12×M20|12-bolt circle M20",
	} {
		for text := range strings.SplitSeq(spellings, "|") {
			p, err := solve(text)
			if err != nil || p.Title() != title {
				t.Errorf("%s: %s, %v", text, p.Title(), err)
			}
		}
	}
}

func TestTidyLinesReadBack(t *testing.T) {
	for _, text := range []string{
		"NPS 1-1/4 class 600 B7M moly stress area spiral wound pressure 40 bar stud max 70 ksi stud min 30 ksi flange limit 63 ksi tools 2 dwell passes 25% 60% 100%",
		"DN100 PN16 8.8 soft gasket fragile flange gasket ID 115 mm gasket OD 162 mm gasket stress 30 MPa seating 20 MPa operating stress 10 MPa gasket max 60 MPa retained 80%",
		"12 bolts M20 passes 30 Nm then 100% then 100% then 60 Nm", "12 bolts M20 gasket rotation 1 deg flange rotation 0.3 deg", "2 rows 5 columns perimeter M10 passes 20 ft-lb 45 ft-lb 90 deg 90 deg",
	} {
		if l, err := line.ParseBoltUp(text); err != nil || l.String() != text {
			t.Errorf("%s\n%s, %v", text, l, err)
		}
	}
}

func TestLimits(t *testing.T) {
	const own = "8 bolts M16 8.8 gasket ID 100 mm gasket OD 140 mm gasket stress 50 MPa "
	for _, c := range []struct {
		line    string
		stress  float64 // MPa, worked by hand
		verdict calc.Verdict
		says    string
	}{
		{own, 300.8, calc.OK, "Set by the gasket's target stress"},
		{own + "gasket max 40 MPa", 240.6, calc.OK, "what the gasket bears"},
		{own + "stud min 350 MPa flange limit 320 MPa", 320, calc.Caution, "Set by the flange's limit"},
		{own + "operating stress 30 MPa pressure 60 bar", 300.8, calc.Caution, "at least 156 N·m to seal"},
		{own + "flange limit 400 MPa flange rotation 0.6 deg gasket rotation 0.3 deg, 300.8 MPa", 300.8, calc.Caution, "rotates"},
		{own + "gasket max 60 MPa 400 MPa", 400, calc.Danger, "this crushes the gasket"},
		{"NPS 6 class 300 B8M", 144.8, calc.Caution, "70 % of yield"},
		{"NPS 6 class 300 stud max 70 ksi", 482.6, calc.OK, "your limit"},
		{"NPS 3 class 150 seating 20 ksi", 506.8, calc.Caution, "No load will do"},
		{"NPS 6 class 300 80 ksi", 551.6, calc.Caution, "over the limit of 70 %"},
		{"NPS 6 class 300 500 ft-lb", 913.6, calc.Danger, "Not checked, for lack of data: strength"},
		{"NPS 8 class 150 cast iron", 205.6, calc.Caution, "maker's torque"},
		{"DN100 PN16", 372.3, calc.OK, "a fibre gasket"},
		{"DN500 PN40 300 MPa", 300, calc.Caution, "tables disagree"},
	} {
		p := plan(t, c.line)
		near.Relative(t, c.line, p.StudStress, c.stress, 0.001)
		sample.CheckWorking(t, p.Working)
		if text := strings.Join(append(p.Summary(), p.Lines()...), "\n"); p.Verdict != c.verdict || !strings.Contains(text, c.says) {
			t.Errorf("%s: want %s with %q, got\n%s", c.line, c.verdict, c.says, text)
		}
	}
}

func TestPasses(t *testing.T) {
	for text, want := range map[string]string{
		"8 bolts M20 300 Nm":                                  "30.0 N·m, 90.0 N·m, 210 N·m, 300 N·m, 300 N·m",
		"8 bolts M8 20 Nm passes 30/60/100":                   "4.00 N·m, 6.00 N·m, 12.0 N·m, 20.0 N·m, 20.0 N·m",
		"8 bolts M8 passes 50,100% 20 Nm":                     "4.00 N·m, 10.0 N·m, 20.0 N·m, 20.0 N·m",
		"8 bolts M20 passes 100 Nm then 90°":                  "20.0 N·m, 100 N·m, turn 90° further",
		"1 row 2 columns M20 400 Nm multiplier 4 passes 100%": "400 N·m, wrench at 100 N·m",
	} {
		p := plan(t, text)
		var got []string
		for _, pass := range p.Passes {
			got = append(got, pass.Instruction(p.Format))
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%s: %q", text, got)
		}
	}
}

func TestRefusals(t *testing.T) {
	for text, cause := range map[string]string{
		"NPS 14 class 2500": "no NPS 14 in class 2500", "NPS 7 class 150": "no NPS 7", "NPS 3-1/2 class 900": "no NPS 3-1/2", "NPS 6 class 200": "no class 200", "DN100 PN16 RTJ": "not made for a ring joint", "API 6A 5000 psi": "bore",
		"DN100 PN160": "no PN160", "DN90 PN16": "no DN90", "NPS 6": "rating", "M20": "Give the flange", "NPS 6 class 300 M12": "takes 3/4 bolts",
		"NPS 6 class 300 8 bolts": "has 12 bolts", "2 bolts M20": "from 3 to 400", "401 bolts M20": "from 3 to 400", "12 bolts": "size",
		"6 bolts M20 tools 4": "evenly", "30 rows 30 columns M8": "400 bolts", "8 bolts M20 passes 30% 70%": "100 %",
		"8 bolts M20 passes 70% 30% 100%": "at least as high", "8 bolts M20 300 Nm passes 100 Nm 200 Nm": "is the target",
		"8 bolts M20 gasket stress 50 MPa": "diameter", "8 bolts M20 ID 100 mm OD 90 mm": "outer diameter", "8 bolts M20 km 0.12": "structural steel",
	} {
		if _, err := solve(text); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestAWarningNamesNoTorqueButTheEndsOfTheWindow(t *testing.T) {
	named := 0
	for _, size := range []string{"NPS 2 class 150", "NPS 4 class 150", "NPS 8 class 600", "DN100 PN16", "DN300 PN40"} {
		for _, gasket := range []string{"", "fibre gasket", "rubber gasket", "pressure 15 bar"} {
			for _, torque := range []string{"3", "20", "100", "250", "600", "2000"} {
				p := plan(t, size+" moly "+gasket+" "+torque+" Nm")
				for _, w := range p.Warnings {
					for opening, end := range map[string]flange.Bound{"The most is ": p.Window.Greatest, "It takes at least ": p.Window.Least} {
						if rest, found := strings.CutPrefix(w.Text, opening); found {
							if named++; !strings.HasPrefix(rest, p.Format.Show(end.Torque)) {
								t.Errorf("%s %s %s: “%s”, where the window ends at %s", size, gasket, torque, w.Text, p.Format.Show(end.Torque))
							}
						}
					}
				}
			}
		}
	}
	if named < 50 {
		t.Errorf("only %d warnings name a torque", named)
	}
}
