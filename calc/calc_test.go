package calc_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/line"
	"github.com/snug/snug/calc/unit"
	"github.com/snug/snug/internal/near"
	"github.com/snug/snug/internal/sample"
)

func Example() {
	result, _ := calc.Solve(calc.Request{
		Thread:   fastener.Metric(12, 1.75),
		Grade:    "10.9",
		Friction: calc.Friction{Surface: fastener.Surface{Finish: fastener.Zinc}},
		Target:   calc.Target{Force: unit.Of[unit.Force](40, unit.Kilonewton)},
	}, unit.Style{})
	fmt.Println(result.Format.Show(result.Torque))
	fmt.Println(result.Band())
	fmt.Println(result.Headline())
	// Output:
	// 72.0 N·m
	// Preload 40.0 kN, between 30.0 and 50.0 kN
	// OK: 57 % of proof load
}

func solve(t near.Failer, text string) calc.Result {
	t.Helper()
	r, err := line.Solve(text, unit.Style{})
	if err != nil {
		t.Errorf("%s: %v", text, err)
	}
	return r
}

// Each figure is allowed half of its last printed digit, and the share given.
func TestPublishedFigures(t *testing.T) {
	const kN, Nm, lbf, ftlb, inlb = unit.Kilonewton, unit.NewtonMetre, unit.PoundForce, unit.PoundFoot, unit.PoundInch
	for _, c := range []struct {
		source, line string
		printed      string
		unit         unit.Unit
		share        float64
	}{
		{"VDI 2230 table A1", "M4 8.8 mu 0.08 vdi", "4.6", kN, 0},
		{"VDI 2230 table A1", "M4 8.8 mu 0.14 vdi", "3.3", Nm, 0},
		{"VDI 2230 table A1, by Bossard", "M12 8.8 mu 0.14 vdi", "41.9", kN, 0},
		{"VDI 2230 table A1, by Bossard", "M12 8.8 mu 0.14 vdi", "93", Nm, 0},
		{"VDI 2230 table A1", "M12x1.25 10.9 mu 0.12 vdi", "133", Nm, 0},
		{"VDI 2230 table A1", "M39 12.9 mu 0.24 vdi", "738", kN, 0},
		{"VDI 2230 table A1", "M39 12.9 mu 0.24 vdi", "8562", Nm, 0.001},
		{"VDI 2230 example B2", "M16 10.9 mu 0.12 vdi", "118.8", kN, 0},
		{"VDI 2230 example B2", "M16 10.9 mu 0.12 vdi", "302", Nm, 0},
		{"Bossard's stainless table", "M8 A2-70 mu 0.2 vdi", "24.1", Nm, 0.01},
		{"Bossard's stainless table", "M6 A4-80 mu 0.1 vdi", "9.7", kN, 0.01},
		{"ISO 898-1 proof loads, by Optimas", "M3 4.6 100% proof", "1.13", kN, 0},
		{"ISO 898-1 proof loads, by Optimas", "M27 12.9 100% proof", "445", kN, 0.001},
		{"Fastenal", "1/4-20 grade 5 K 0.17 75% proof", "86", inlb, 0},
		{"Fastenal", "1-1/2-6 grade 8 dry 75% proof", "3162", ftlb, 0},
		{"Fastenal", "1-1/2-6 F593 dry 40% yield", "1107", ftlb, 0},
		{"Portland Bolt", "4-4 A307 plain 75% yield", "299160", lbf, 0.001},
		{"engineeringprep.com, problem 112", "#10-32 proof 70 ksi 70% proof K 0.2", "37", inlb, 0},
		{"Shigley, example 8-5", "5/8-11 grade 5", "14.4", unit.Kip, 0},
		{"ECSS-E-HB-32-23A 7.14, lowest", "M6 13 Nm prevailing 2 Nm thread mu 0.176 head mu 0.296 bearing diameter 8.25 mm", "5.71785", kN, 0.005},
		{"ECSS-E-HB-32-23A 7.14, highest", "M6 14.3 Nm prevailing 0.4 Nm thread mu 0.086 head mu 0.176 bearing diameter 8.25 mm", "12.07855", kN, 0.005},
	} {
		r := solve(t, c.line)
		got := unit.In(r.Torque, c.unit)
		if c.unit.Dimension() == unit.OfForce {
			got = unit.In(r.Preload, c.unit)
		}
		near.Printed(t, c.source+": "+c.line, got, c.printed, c.share)
	}
}

// The expected figures are worked by hand from the formulas in docs/methods.md.
func TestWorkedLines(t *testing.T) {
	torque := func(r calc.Result) float64 { return unit.In(r.Torque, unit.NewtonMetre) }
	setting := func(r calc.Result) float64 { return unit.In(r.Setting, unit.NewtonMetre) }
	preload := func(r calc.Result) float64 { return float64(r.Preload) }
	lowest := func(r calc.Result) float64 { return float64(r.PreloadMin) }
	k := func(r calc.Result) float64 { return float64(r.K) }
	bar := func(r calc.Result) float64 { return unit.In(r.Readings.Pump, unit.Bar) }
	for _, c := range []struct {
		line string
		of   func(calc.Result) float64
		want float64
	}{
		{"M12 zinc 40 kN", torque, 72},
		{"M12 zinc 40 kN prevailing 5 Nm", torque, 77},
		{"M12 zinc 77 Nm prevailing 5 Nm", preload, 40000},
		{"M16 8.8 dry", torque, 0.2 * 16 * 0.75 * 0.580 * 156.67},
		{"M18 8.8 dry", torque, 311.81},
		{"M16 80 kN thread mu 0.15 head mu 0.12 bearing diameter 22 mm", torque, 233.88},
		{"M16 80 kN thread mu 0.15 head mu 0.12 bearing diameter 44 mm flank 0 deg", torque, 325.61},
		{"Determine tightening torque for an M16 bolt with a friction coefficient of 0.15.", torque, 211.48},
		{"M10 stainless", torque, 26.617},
		{"M12 service load 16 kN", preload, 40000},
		{"M12 service load 16 kN factor 2", preload, 32000},
		{"M12 40 kN", lowest, 30000},
		{"M12 40 kN by feel", lowest, 26000},
		{"M12 8.8 mu 0.14 vdi tightening factor 1.8", lowest, 23300},
		{"1-1/8-8UN B7 50 ksi K 0.2", torque, 1004.7},
		{"1-1/8 B7 50 ksi root area K 0.2", torque, 924.83},
		{"M12 galvanised waxed", k, 0.10},
		{"M12 cadmium oiled", k, 0.12},
		{"M12 galvanised dry", k, 0.25},
		{"M12 A4-70 dry", k, 0.35},
		{"M12 A4-70 moly", k, 0.10},
		{"M12 Ti grade 5 oiled", k, 0.16},
		{"3/8 450 in-lb 4721 lbf", k, 0.2542}, // NASA-STD-5020B, A.2
		{"130 ft-lb K 0.17 to K 0.09", torque, 93.312},
		{"M12 105 Nm prevailing 5 Nm dry to moly", torque, 55},
		{"130 Nm wrench 500 mm extension 150 mm", setting, 100}, // buy-metric.com
		{"M16 120 Nm wrench 12 in extension 2 in at 90 deg", setting, 120},
		{"M16 120 Nm wrench 12 in extension 2 in at 180 deg", setting, 144},
		{"M30 1360 Nm multiplier 4 efficiency 85%", setting, 400},
		{"M30 1000 Nm pump 2.5 Nm/bar", bar, 400},
		{"M30 1000 Nm pump 1500 Nm at 600 bar 500 Nm at 220 bar", bar, 410},
		{"M48 10.9 800 kN tensioner grip 200 mm ram area 10000 mm2", bar, 1000},
		{"M20 100 kN grip 100 mm shank 60 mm", func(r calc.Result) float64 { return float64(r.Readings.Stretch) }, 0.19991},
		{"M20 stretch 0.19991 mm grip 100 mm shank 60 mm", preload, 100000},
		{"M12 dynamic", func(r calc.Result) float64 { return float64(r.Alternating) }, 48.875 * 84.267},
	} {
		near.Relative(t, c.line, c.of(solve(t, c.line)), c.want, 0.002)
	}
}

func TestVerdictsAndWarnings(t *testing.T) {
	for _, c := range []struct {
		line    string
		verdict calc.Verdict
		says    string
	}{
		{"M12 8.8 dry", calc.OK, "75 % of proof"},
		{"M12 8.8 zinc 76% proof", calc.Caution, "over the usual"},
		{"M12 8.8 dry scatter 45%", calc.Caution, "top of the band yields"},
		{"M12 8.8 moly 101% proof", calc.Danger, "for good"},
		{"M12 8.8 K 0.35 85% proof", calc.Danger, "tension and torsion"},
		{"M12 8.8 mu 0.14 vdi", calc.OK, "90 % of yield"},
		{"M12 8.8 zinc vdi", calc.Caution, "lowest friction"},
		{"M8 A2-70 dry", calc.Caution, "gall"},
		{"M8 8.8 K 0.35", calc.Caution, "would exceed 90 % of yield"},
		{"M2 8.8", calc.OK, "75 % of proof"},
		{"M48 10.9", calc.Caution, "ends at M39"},
		{"M12 8.8 yield 900 MPa", calc.Caution, "well above it"},
		{"3/4 A490 galvanised", calc.Caution, "may not be galvanised"},
		{"M80 yield 640 MPa", calc.OK, "hydraulic tensioner"},
		{"M12 grade 8", calc.Caution, "inch grade"},
		{"1/4-20 grade 5 dry 53 ft-lb", calc.Danger, "Did you mean 53 lbf·in"},
		{"1/2-13 grade 5 dry 75 in-lb", calc.Caution, "Did you mean 75 lbf·ft"},
		{"1/2-13 grade 5 dry 75 lbs", calc.Caution, "Did you mean 75 lbf·ft"},
		{"M12 40 N", calc.Caution, "Did you mean 40 kN"},
		{"M12 40000 kN", calc.Danger, "Did you mean 40000 N"},
		{"3/4 B7 50 psi", calc.Caution, "Did you mean 50 ksi"},
		{"M12 dry K 0.12", calc.Caution, "friction coefficient"},
		{"M12 K 0.08", calc.Caution, "friction coefficient"},
		{"M12 8.8 moly 88 Nm", calc.Danger, "dry chart"},
		{"M16 8.8 oiled 218 Nm", calc.Caution, "dry chart"},
		{"M16 8.8 moly 250 Nm", calc.Danger, "proof load"},
		{"3/4 A325", calc.Caution, "structural bolt"},
		{"M20 10.9 HV", calc.Caution, "structural bolt"},
		{"M16 mu 0.12 bearing diameter 44 mm", calc.Caution, "wider than the head"},
		{"M16 mu 0.12 bearing diameter 10 mm", calc.Caution, "radius"},
		{"M12 nyloc", calc.Caution, "prevailing torque"},
		{"M12 dynamic", calc.OK, "wedge-locking"},
		{"M30 8.8 tensioner grip 60 mm 75% proof", calc.Danger, "limit is 95 %"},
	} {
		r := solve(t, c.line)
		if text := strings.Join(r.Lines(), "\n"); r.Verdict != c.verdict || !strings.Contains(text, c.says) {
			t.Errorf("%s: want %s with %q, got\n%s", c.line, c.verdict, c.says, text)
		}
	}
}

func TestWhatWasGivenIsNotAssumed(t *testing.T) {
	if r := solve(t, "M12x1.75 8.8 hex zinc 75% proof scatter 25%"); len(r.Assumed)+len(r.Warnings) > 0 {
		t.Errorf("got %q", r.Lines())
	}
	r := solve(t, "M12")
	for _, f := range []calc.Field{calc.FieldSize, calc.FieldGrade, calc.FieldHead, calc.FieldSurface, calc.FieldTarget, calc.FieldScatter} {
		if !r.IsAssumed(f) {
			t.Errorf("the %s is not marked as assumed", f)
		}
	}
}

func TestTheWorkingAddsUp(t *testing.T) {
	for _, text := range []string{
		"M12 zinc prevailing 5 Nm dynamic", "1/2-13 B7 mu 0.12 vdi", "M8 A2 dry", "M12 90 Nm dry to mu 0.1", "130 ft-lb K 0.17 to K 0.09",
		"1-1/8 B7 50% yield root area", "M12 400 MPa", "M12 service load 16 kN", "M12 90 Nm 40 kN", "M20 stretch 0.2 mm grip 100 mm snug 50 Nm",
		"M30 multiplier 4 wrench 600 mm extension 80 mm at 30 deg", "M48 10.9 tensioner grip 200 mm ram area 10000 mm2",
	} {
		sample.CheckWorking(t, solve(t, text).Working)
	}
}
