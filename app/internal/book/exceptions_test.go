package book_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/calc/unit"
)

func TestExceptionsOfASignedJoint(t *testing.T) {
	joint := book.Joint{ID: "a", Job: "j", Line: "M12 8.8 zinc 70 Nm"}
	at := func(torque float64) book.Record {
		return book.Record{Joint: "a", When: "2026-03-01T08:00", Applied: unit.Of[unit.Torque](torque, unit.NewtonMetre)}
	}
	correction, overdue := at(70), at(70)
	correction.Corrects, overdue.Wrench = "r0", book.Wrench{ID: "w", Calibrated: "2025-02-01"}
	for _, c := range []struct {
		records []book.Record
		want    string
	}{
		{[]book.Record{at(71)}, ""},
		{[]book.Record{at(60)}, "off target"},
		{[]book.Record{at(150)}, "a dangerous torque, off target"},
		{[]book.Record{at(150), correction}, ""},
		{[]book.Record{at(60), at(70)}, "off target, signed twice"},
		{[]book.Record{overdue}, "wrench not in calibration"},
	} {
		var b book.Book
		b.Add(b.Stamp(book.Entry{Joints: []book.Joint{joint}}, "e", time.Now()))
		a, err := joint.Answer(unit.Style{})
		if err != nil {
			t.Fatal(err)
		}
		for i, r := range c.records {
			r.Specified = a.Specified
			r.Signed = &book.Signed{Warnings: b.Doubts(&joint, r, a), Basis: a.Basis()}
			b.Add(b.Stamp(book.Entry{Record: &r}, fmt.Sprint("r", i), time.Now()))
		}
		if got := b.ExceptionsText(&joint); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestExceptionsOfAStructuralJoint(t *testing.T) {
	at := func(torque, accuracy float64, passes ...string) book.Record {
		return book.Record{Joint: "a", When: "2026-03-01T08:00", Applied: unit.Of[unit.Torque](torque, unit.NewtonMetre), Passes: passes,
			Wrench: book.Wrench{ID: "w", Calibrated: "2026-02-01", Accuracy: unit.Of[unit.Share](accuracy, unit.Percent)}}
	}
	firstSteps := []string{"Step 1: until the plies are in firm contact", "Step 2: 322 N·m"}
	for _, c := range []struct {
		line, quantity string
		record         book.Record
		want           string
	}{
		{"M20 10.9 km 0.12", "4", at(453, 4), ""},
		{"M20 10.9 km 0.12", "4", at(453, 10), "wrench not accurate enough"},
		{"M20 10.9 km 0.12", "4", at(412, 10), "off target, wrench not accurate enough"},
		{"M12 8.8 zinc", "4", at(61, 10), ""},
		{"M20 10.9 km 0.12 shear 500 kN", "4", at(453, 4), "a dangerous torque"},
		{"M20 10.9 km 0.12 shear 500 kN", "19", at(453, 4), ""},
		{"20 bolts M20 10.9 km 0.12 shear 500 kN", "2", at(453, 4), ""},
		{"M20 10.9 HV", "4", at(322, 4), "not tightened to its plan"},
		{"M20 10.9 HV", "4", at(322, 4, firstSteps...), "not tightened to its plan"},
		{"M20 10.9 HV", "4", at(322, 4, append(firstSteps, "Step 3: the turn, for which Snug has no figure")...), ""},
		{"3/4 A325", "4", book.Record{Joint: "a"}, "not tightened to its plan"},
	} {
		joint := book.Joint{ID: "a", Job: "j", Line: c.line, Quantity: c.quantity}
		var b book.Book
		b.Add(b.Stamp(book.Entry{Joints: []book.Joint{joint}}, "e", time.Now()))
		signed := b.Sign(&joint, c.record, answerOf(t, joint), time.Now(), "")
		b.Add(b.Stamp(book.Entry{Record: &signed}, "r", time.Now()))
		if got := b.ExceptionsText(&joint); got != c.want {
			t.Errorf("%s × %s: got %q, want %q", c.line, c.quantity, got, c.want)
		}
	}
	if guides := answerOf(t, book.Joint{Line: "M20 10.9 HV", Quantity: "4"}).Guides(); len(guides) > 0 {
		t.Error("a method whose turn is not known has a guide")
	}
}
