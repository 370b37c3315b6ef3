package boltlist

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/snug/snug/calc/unit"
)

// meaning is what a column holds. headings.txt has the words for each.
type meaning string

const (
	unreadColumn      meaning = ""
	ignoredColumn     meaning = "not needed"
	tagColumn         meaning = "tag"
	descriptionColumn meaning = "description"
	standardColumn    meaning = "standard"
	quantityColumn    meaning = "quantity"
	boltCountColumn   meaning = "bolt count"
	lineColumn        meaning = "line"
	sizeColumn        meaning = "size"
	pitchColumn       meaning = "pitch"
	lengthColumn      meaning = "length"
	pipeColumn        meaning = "pipe size"
	dnColumn          meaning = "DN"
	classColumn       meaning = "flange class"
	pnColumn          meaning = "PN"
	gasketColumn      meaning = "gasket"
	gradeColumn       meaning = "grade"
	surfaceColumn     meaning = "surface"
	lubricantColumn   meaning = "lubricant"
	kmColumn          meaning = "km"
	switchColumn      meaning = "yes or no" // to what its heading says
	targetColumn      meaning = "target"
	preloadColumn     meaning = "preload"
	proofColumn       meaning = "share of proof"
	yieldColumn       meaning = "share of yield"
	prevailingColumn  meaning = "prevailing torque"
	torqueColumn      meaning = "torque"
	leastColumn       meaning = "least torque"
	greatestColumn    meaning = "greatest torque"
	toleranceColumn   meaning = "tolerance"
	passColumn        meaning = "pass"
	turnColumn        meaning = "turn"
	unitColumn        meaning = "unit"
	verdictColumn     meaning = "verdict"
)

// kind says how the cells of one meaning go into a line.
type kind struct {
	meaning  meaning
	keyword  string         // that leads a bare number
	needs    unit.Dimension // of the unit that a bare number needs; "" if it needs none
	takes    unit.Dimension // of a unit that it may have as well
	isTarget bool           // it gives way to a specified torque
}

// kinds is in the order of a picker.
var kinds = []kind{
	{meaning: ignoredColumn}, {meaning: tagColumn}, {meaning: descriptionColumn}, {meaning: quantityColumn},
	{meaning: sizeColumn, takes: unit.OfLength}, {meaning: gradeColumn},
	{meaning: surfaceColumn}, {meaning: lubricantColumn},
	{meaning: torqueColumn, needs: unit.OfTorque},
	{meaning: leastColumn, needs: unit.OfTorque},
	{meaning: greatestColumn, needs: unit.OfTorque},
	{meaning: passColumn, needs: unit.OfTorque},
	{meaning: toleranceColumn, takes: unit.OfTorque},
	{meaning: turnColumn, takes: unit.OfAngle},
	{meaning: preloadColumn, needs: unit.OfForce},
	{meaning: pipeColumn, keyword: "NPS ", takes: unit.OfLength},
	{meaning: dnColumn, keyword: "DN"},
	{meaning: classColumn, keyword: "class "},
	{meaning: pnColumn, keyword: "PN"},
	{meaning: gasketColumn}, {meaning: "face"}, {meaning: boltCountColumn},
	{meaning: "pressure", keyword: "pressure ", needs: unit.OfStress},
	{meaning: pitchColumn, keyword: "pitch ", takes: unit.OfLength},
	{meaning: "threads per inch", keyword: "tpi "},
	{meaning: lengthColumn, keyword: "length ", needs: unit.OfLength},
	{meaning: "head"}, {meaning: standardColumn},
	{meaning: "nut factor", keyword: "K "},
	{meaning: "friction", keyword: "mu "},
	{meaning: kmColumn, keyword: "km "}, {meaning: "Vk", keyword: "Vk "},
	{meaning: proofColumn, keyword: "proof ", needs: unit.OfShare, takes: unit.OfStress, isTarget: true},
	{meaning: yieldColumn, keyword: "yield ", needs: unit.OfShare, takes: unit.OfStress, isTarget: true},
	{meaning: "stress", keyword: "stress ", needs: unit.OfStress, isTarget: true},
	{meaning: prevailingColumn, keyword: "prevailing ", needs: unit.OfTorque},
	{meaning: targetColumn}, {meaning: lineColumn}, {meaning: switchColumn},
	{meaning: unitColumn}, {meaning: verdictColumn},
}

func kindOf(m meaning) kind {
	i := slices.IndexFunc(kinds, func(k kind) bool { return strings.EqualFold(string(k.meaning), string(m)) })
	if i < 0 {
		return kind{}
	}
	return kinds[i]
}

func (k kind) suits(u unit.Unit) bool {
	d := u.Dimension()
	isRelative := k.meaning == toleranceColumn && d == unit.OfShare
	return u != "" && (d == k.needs || d == k.takes || k.meaning == targetColumn || isRelative)
}

// Meanings returns what a column can be taken for, in the words of [Options.Columns]. One
// that needs a unit stands once for each of the usual units.
func Meanings() (names []string) {
	usual := map[unit.Dimension][]unit.Unit{
		unit.OfTorque: {unit.NewtonMetre, unit.PoundFoot, unit.PoundInch, unit.KilogramMetre},
		unit.OfForce:  {unit.Kilonewton, unit.PoundForce},
		unit.OfLength: {unit.Millimetre, unit.Inch},
		unit.OfStress: {unit.Bar, unit.Psi, unit.Megapascal, unit.Ksi},
		unit.OfShare:  {unit.Percent},
	}
	for _, k := range kinds {
		if k.needs == "" {
			names = append(names, string(k.meaning))
		}
		for _, u := range usual[cmp.Or(k.needs, k.takes)] {
			names = append(names, column{kind: k, unit: u}.String())
		}
	}
	return names
}

// column is a heading that was understood, or was not.
type column struct {
	kind
	heading         string
	unit, otherUnit unit.Unit // "Nm (ft-lb)" has two
	// condition is the grade or the surface that a torque is for, or the fact that a yes says.
	condition string
	rank      int  // lower for a more telling heading
	isExact   bool // the heading says nothing else
	isChosen  bool // by the user
	hasCells  bool
}

func (c column) is(meanings ...meaning) bool { return slices.Contains(meanings, c.meaning) }

func (c column) isTorque() bool { return c.is(torqueColumn, leastColumn, greatestColumn, passColumn) }

func (c column) isOfFlange() bool { return c.is(pipeColumn, dnColumn, classColumn, pnColumn) }

// as returns the column with another meaning.
func (c column) as(m meaning) column {
	c.kind = kindOf(m)
	if !c.suits(c.unit) && m != unreadColumn {
		c.unit, c.otherUnit = "", ""
	}
	return c
}

func (c column) String() string {
	if !c.suits(c.unit) {
		return string(c.meaning)
	}
	return string(c.meaning) + ", in " + string(c.unit)
}

// chosenAs reads "torque", "torque Nm" or "torque, in Nm" as the user's word on a column.
func (c column) chosenAs(text string) (column, error) {
	text = strings.Join(strings.Fields(strings.Replace(text, ", in ", " ", 1)), " ")
	for cut := len(text); cut > 0; cut = strings.LastIndex(text[:cut], " ") {
		k := kindOf(meaning(text[:cut]))
		u, isUnit := unit.Find(text[cut:])
		if k.meaning == "" || cut < len(text) && !isUnit {
			continue
		}
		if isUnit && !k.suits(u) {
			return c, fmt.Errorf("the %s cannot be in %s", k.meaning, u)
		}
		c = c.as(k.meaning)
		if isUnit {
			c.unit, c.otherUnit = u, ""
		}
		c.isChosen, c.isExact = true, true
		return c, nil
	}
	var names []string
	for _, k := range kinds {
		names = append(names, string(k.meaning))
	}
	return c, fmt.Errorf("a column cannot be taken for “%s”; it can be one of: %s", text, strings.Join(names, ", "))
}
