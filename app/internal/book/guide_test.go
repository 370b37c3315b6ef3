package book_test

import (
	"cmp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/unit"
)

func TestAGuideEndsOnItsJointsOwnFigures(t *testing.T) {
	for _, c := range []struct {
		joint book.Joint
		last  string
	}{
		{book.Joint{Line: "M16 8.8 zinc", Quantity: "20"}, "164 N·m"},
		{book.Joint{Line: "M16 8.8 zinc 150 Nm", Quantity: "8 pcs"}, "150 N·m"},
		{book.Joint{Line: "M16 8.8 zinc 150 Nm", Quantity: "2"}, "150 N·m"},
		{book.Joint{Line: "3/4 B7 moly", Quantity: "12"}, ""},
		{book.Joint{Line: "M12 8.8 dry 80 Nm to oiled", Quantity: "6"}, ""},
		{book.Joint{Line: "M12 10.9 wrench 400 mm extension 100 mm", Quantity: "4"}, ""},
		{book.Joint{Line: "M10 10.9 30 Nm + 90 deg", Quantity: "10"}, "turn 90° further"},
		{book.Joint{Line: "M20 10.9 km 0.119", Quantity: "6"}, "449 N·m"},
		{book.Joint{Line: "3/4 A325 length 3 in", Quantity: "6"}, "turn 120° further"},
		{book.Joint{Line: "3/4 F1852", Quantity: "6"}, "until the spline shears, or the indicator shows the pretension"},
		{book.Joint{Line: "M20 10.9 HV", Quantity: "4", JointFile: `{"layers": [{"thickness": "60 mm", "material": "S355"}]}`}, ""},
	} {
		a := answerOf(t, c.joint)
		want := cmp.Or(c.last, flange.Pass{Torque: a.Torque, Setting: a.Setting}.Instruction(a.Format))
		if len(a.Guides()) == 0 {
			t.Errorf("%s has no guide", c.joint.Line)
		}
		for _, plan := range a.Guides() {
			last := plan.Passes[len(plan.Passes)-1]
			got := book.Instruction(last, a.Format)
			if got != want || len(last.Order) != a.Count() || plan.Verdict != a.Verdict {
				t.Errorf("%s, %s: it ends on %s for %d bolts, not %s", c.joint.Line, plan.Name, got, len(last.Order), want)
			}
			var record book.Record
			for _, pass := range plan.Passes {
				record.Passes = append(record.Passes, pass.Name+": "+book.Instruction(pass, a.Format)+book.TickedByBolt)
			}
			if doubts := new(book.Book).Doubts(&c.joint, record, a); doubts != nil {
				t.Errorf("%s: %q", c.joint.Line, doubts)
			}
		}
	}
	for _, quantity := range []string{"", "1", "2 x 8", "as needed", "401"} {
		if guides := answerOf(t, book.Joint{Line: "M12", Quantity: quantity}).Guides(); guides != nil {
			t.Errorf("a quantity of “%s” is taken for %s", quantity, guides[0].Name)
		}
	}
}

func TestTheNextTag(t *testing.T) {
	for tag, want := range map[string]string{"FL-204": "FL-205", "P-0099": "P-0100", "P-101-A": "P-101-B", "12 north": "13 north",
		"Cover": "Cover-2", "F1": "F3", "9": "10", "T-99999999999999999999": "T-999999999991000000000"} {
		var b book.Book
		b.Add(b.Stamp(book.Entry{Joints: []book.Joint{{ID: "a", Job: "j", Tag: tag}, {ID: "b", Job: "j", Tag: "F2"}}}, "e", time.Now()))
		if got := b.NextTag(b.Joint("a")); got != want {
			t.Errorf("after %s comes %s, not %s", tag, want, got)
		}
	}
}

func TestWhatARecordLeavesOutIsAnException(t *testing.T) {
	nm := func(n float64) unit.Given[unit.Torque] { return unit.Of[unit.Torque](n, unit.NewtonMetre) }
	const flange = "NPS 6 class 300 B7 moly"
	passes := answerOf(t, book.Joint{Line: flange}).Passes()
	for _, c := range []struct {
		line                      string
		record                    book.Record
		want, target, wantApplied string
	}{
		{"M20 8.8 380 Nm", book.Record{Specified: nm(300), OfLine: nm(300), Applied: nm(300)}, "off target", "380 N·m", "300 N·m"},
		{"M20 8.8 380 Nm", book.Record{Specified: nm(300), Applied: nm(300)}, "off target", "300 N·m", "300 N·m"},
		{"M20 8.8 380 Nm", book.Record{Specified: nm(300), OfLine: nm(300), Applied: nm(380)}, "", "380 N·m", "380 N·m"},
		{"M12 10.9 oiled 80 Nm + 90 deg", book.Record{Applied: nm(80)}, "not tightened to its plan", "80 N·m + 90°", "80 N·m"},
		{"M12 10.9 oiled 80 Nm + 90 deg", book.Record{Applied: nm(80), Passes: []string{"Pass 1: 80.0 N·m", "Pass 2: turn 90° further"}}, "", "80 N·m + 90°", "80 N·m + 90°"},
		{"3/4 A325 length 3 in", book.Record{}, "not tightened to its plan", "snug + 120°", ""},
		{flange, book.Record{Applied: nm(153), Passes: passes, Guided: "NPS 4 class 300 B7 moly"}, "not tightened to its plan", "113 lbf·ft", "153 N·m"},
		{flange, book.Record{Applied: nm(153), Passes: passes[:1]}, "not tightened to its plan", "113 lbf·ft", "153 N·m"},
		{flange, book.Record{Applied: nm(153), Passes: passes, Guided: `6" 300# B7 moly`}, "", "113 lbf·ft", "153 N·m"},
	} {
		var b book.Book
		j := book.Joint{ID: "a", Job: "j", Line: c.line}
		c.record.Joint = j.ID
		r := b.Sign(&j, c.record, answerOf(t, j), time.Now(), "1")
		b.Add(b.Stamp(book.Entry{Joints: []book.Joint{j}, Record: &r}, "e", time.Now()))
		if target, applied := r.Figures(unit.Style{}.For(false)); b.ExceptionsText(&j) != c.want || target != c.target || applied != c.wantApplied {
			t.Errorf("%s: “%s”, at %s for %s: %q", c.line, b.ExceptionsText(&j), applied, target, r.Signed.Warnings)
		}
	}
}

func TestATensionerIsSignedWithNoTorque(t *testing.T) {
	for _, text := range []string{"M36 10.9 tensioner ram area 5000 mm2 grip 200 mm", "NPS 12 class 600 B7 tensioner grip 6 in"} {
		j := book.Joint{Line: text}
		a := answerOf(t, j)
		r := book.Record{By: "AB", When: "2026-01-01T08:00", Typed: true, Passes: a.Passes()}
		signed := new(book.Book).Sign(&j, r, a, time.Now(), "1")
		if _, applied := signed.Figures(a.Format); r.Lacks(a) != "" || signed.Signed.Warnings != nil || !strings.HasPrefix(applied, "pu") {
			t.Errorf("%s: “%s”, applied “%s”, %q", text, r.Lacks(a), applied, signed.Signed.Warnings)
		}
	}
}

func TestASignatureIsNotKeptForAnotherNameOrFigure(t *testing.T) {
	before := book.Record{By: "A", Witness: "C", Signature: "M1 1", WitnessSignature: "M2 2", Applied: unit.Of[unit.Torque](150, unit.NewtonMetre)}
	longer, other, lower := before, before, before
	longer.By, longer.Witness, other.Witness, lower.Applied.Number = "AB", "CD", "E", 146
	if r := longer.Revised(before); r.Signature == "" || r.WitnessSignature == "" {
		t.Error("a name that is still being typed costs its signature")
	}
	if other.Revised(before).WitnessSignature != "" || lower.Revised(before).WitnessSignature != "" {
		t.Error("the witness's signature stands under what they did not sign")
	}
}

func TestAWrenchThatIsChangedAfterItsGuideLeavesAWarning(t *testing.T) {
	wrench := func(id string) book.Wrench { return book.Wrench{ID: id, Serial: id, Calibrated: "2026-01-01"} }
	j := book.Joint{Line: "M12 8.8"}
	doubts := func(r book.Record) string { return strings.Join(new(book.Book).Doubts(&j, r, answerOf(t, j)), " ") }
	guided := book.Record{When: "2026-02-01T08:00", Wrench: wrench("a"), Uses: []book.WrenchUse{{Pass: "Pass 1", Wrench: wrench("a")}}}
	changed := guided.WithWrench(wrench("b")).WithWrench(wrench("c"))
	if got := doubts(changed); !strings.Contains(got, "run with wrench a,") {
		t.Errorf("after a change: “%s”", got)
	}
	if got := doubts(changed.WithWrench(wrench("a"))); got != "" {
		t.Errorf("after changing it back: “%s”", got)
	}
	for when, want := range map[string]bool{"2026-02-01T08:00": false, "2027-02-01T08:00": true} {
		var b book.Book
		j.ID, j.Job, changed.Joint, changed.When = "j", "job", "j", when
		r := b.Sign(&j, changed, answerOf(t, j), time.Now(), "1")
		b.Add(b.Stamp(book.Entry{Joints: []book.Joint{j}, Record: &r}, "e", time.Now()))
		if got := b.Exceptions(&j); slices.Contains(got, book.Replaced) != want {
			t.Errorf("on %s: %q", when, got)
		}
	}
}

func TestARecordsOwnTorquesAreJudgedAsOnALine(t *testing.T) {
	const tapped, rubber = "M8 8.8 oiled into aluminium engagement 8 mm", "DN100 PN16 8.8 oiled rubber gasket"
	for _, c := range []struct {
		joint                    book.Joint
		specified, applied, want string
	}{
		{book.Joint{Line: tapped}, "22 Nm", "22 Nm", "a dangerous torque"},
		{book.Joint{Line: tapped}, "7 Nm", "7 Nm", ""},
		{book.Joint{Line: rubber}, "120 Nm", "120 Nm", "a dangerous torque"},
		{book.Joint{Line: rubber}, "", "120 Nm", "a dangerous torque, off target"},
		{book.Joint{Line: rubber}, "120 Nm", "17 Nm", "a dangerous torque, off target"},
		{book.Joint{Line: "NPS 8 class 600 B7 moly pressure 90 bar"}, "40 ft-lb", "40 ft-lb", "a dangerous torque"},
		{book.Joint{Line: "M12 8.8 dry 80 Nm to oiled"}, "", "50 Nm", "off target"},
		{book.Joint{Line: "M16 8.8 zinc"}, "", "168 Nm", ""},
		{book.Joint{Line: "M12 10.9", JointFile: `{"layers": [{"thickness": "30 mm", "material": "S355"}], "washers": "both", "axial_load": "15 kN"}`},
			"30 Nm", "30 Nm", "a dangerous torque"},
	} {
		var b book.Book
		j, r := c.joint, book.Record{Joint: "a"}
		j.ID, j.Job = "a", "j"
		r.Specified, _ = unit.Parse[unit.Torque](c.specified)
		r.Applied, _ = unit.Parse[unit.Torque](c.applied)
		a := answerOf(t, j)
		r = b.Sign(&j, r, a, time.Now(), "1")
		b.Add(b.Stamp(book.Entry{Joints: []book.Joint{j}, Record: &r}, "e", time.Now()))
		basis := r.Signed.Basis
		isCondemned := c.specified != "" && strings.Contains(c.want, "dangerous")
		if b.ExceptionsText(&j) != c.want || (basis.Verdict == calc.Danger) != isCondemned || basis.Calculated != a.Calculated() {
			t.Errorf("%s at %s for %s: “%s”, on a basis of %s: %q", j.Line, c.applied, c.specified, b.ExceptionsText(&j), basis.Notes[0], r.Signed.Warnings)
		}
	}
}
