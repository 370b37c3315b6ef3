package boltlist

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/unit"
)

// samples are the cells of one column that are not blank, from the rows under the header.
type samples []string

func samplesOf(rows []record, at, width int) (cells samples) {
	const most = 25
	for _, row := range rows {
		isNote := len(row.cells) == 1 && width > 1
		if cell := cellAt(row.cells, at); !isBlank(cell) && !isDitto(cell) && !isNote && len(cells) < most {
			cells = append(cells, plain(cell))
		}
	}
	return cells
}

// mostly reports whether two cells in three pass a test.
func (s samples) mostly(test func(string) bool) bool {
	passed := 0
	for _, cell := range s {
		if test(cell) {
			passed++
		}
	}
	return passed > 0 && 3*passed >= 2*len(s)
}

// settled decides each column by its cells and by the other columns, where its heading leaves that open.
func (r *reader) settled(h header, rows []record) header {
	titleUnit, titleSaysTorque := torqueOfTitles(h.titles)
	hasSizes, namesThreads := false, false
	for i, c := range h.columns {
		cells := samplesOf(rows, i, len(h.columns))
		switch {
		case c.isChosen || len(cells) == 0:
		case c.is(unreadColumn):
			c = r.byCellsAlone(h, c, cells, titleSaysTorque)
		default:
			c = r.byCells(h, c, cells)
		}
		c.hasCells = len(cells) > 0
		h.columns[i] = c
		hasSizes = hasSizes || c.is(descriptionColumn, tagColumn) && slices.ContainsFunc(cells, r.hasSize)
		namesThreads = namesThreads || c.is(descriptionColumn, tagColumn) && cells.mostly(r.hasThread)
	}
	for i, c := range h.columns {
		if namesThreads && c.is(sizeColumn) && !c.isChosen && samplesOf(rows, i, len(h.columns)).mostly(isLength) {
			c = c.as(lengthColumn) // "Screw M4" has the size "20 mm"
			h.columns[i] = c
		}
		if c.isTorque() && c.unit == "" {
			h.columns[i].unit = cmp.Or(h.onlyTorqueUnit(), titleUnit)
		}
		if !c.isChosen {
			h.columns[i] = h.amongOthers(i)
		}
	}
	hasTorques := slices.ContainsFunc(h.columns, column.isTorque) && h.has(tagColumn, descriptionColumn)
	switch {
	case !hasSizes && !hasTorques && !h.has(sizeColumn, lineColumn, pipeColumn, dnColumn):
		h.score = 0
	case h.score == 0 && len(h.columns) > 1: // its cells have told what its headings do not
		h.score = 2
	}
	return h
}

func torqueOfTitles(titles []string) (found unit.Unit, saysTorque bool) {
	for _, title := range titles {
		units, words := takeUnits(wordsOf(title))
		saysTorque = saysTorque || anyHasSense(words, torqueColumn)
		for _, u := range units {
			switch {
			case u.Dimension() != unit.OfTorque:
			case differs(found, u):
				return "", true
			default:
				found, saysTorque = u, true
			}
		}
	}
	return found, saysTorque
}

// onlyTorqueUnit returns the unit of the table's torques, if they have but one.
func (h header) onlyTorqueUnit() (found unit.Unit) {
	for _, c := range h.columns {
		if c.isTorque() && differs(found, c.unit) {
			return ""
		}
		if c.isTorque() {
			found = cmp.Or(found, c.unit)
		}
	}
	return found
}

func startsWithDigit(cell string) bool { return cell != "" && cell[0] >= '0' && cell[0] <= '9' }

// byCells corrects a heading that has two senses.
func (r *reader) byCells(h header, c column, cells samples) column {
	isUnit := func(cell string) bool {
		_, ok := unit.Find(cell)
		return ok
	}
	isClass := func(cell string) bool {
		isListed := slices.ContainsFunc(flange.Classes(), func(class int) bool { return strconv.Itoa(class) == cell })
		return isListed || r.cell(cell).saysOnly(flange.FieldRating)
	}
	switch {
	case c.is(gradeColumn) && cells.mostly(isClass):
		return c.as(classColumn)
	case c.is(kmColumn) && !cells.mostly(isKm):
		return c.as(unreadColumn) // kilometres
	case c.is(unitColumn) && !slices.ContainsFunc(cells, isUnit):
		return c.as(descriptionColumn) // a unit of the plant
	case c.is(pnColumn) && cells.mostly(func(cell string) bool { return len(cell) > len("PN 100") }):
		return c.as(ignoredColumn) // a part number
	case c.is(sizeColumn) && cells.mostly(r.isProse), c.is(lineColumn) && h.has(sizeColumn) && cells.mostly(r.isProse):
		return c.as(descriptionColumn)
	case c.is(leastColumn, greatestColumn, passColumn) && !slices.ContainsFunc(cells, hasDigit):
		return c.as(descriptionColumn)
	case c.is(targetColumn) && (c.unit.Dimension() == unit.OfTorque || cells.mostly(r.isTorque)):
		return c.as(torqueColumn)
	}
	return c
}

// byCellsAlone finds what a column holds whose heading does not say.
func (r *reader) byCellsAlone(h header, c column, cells samples, titleSaysTorque bool) column {
	only := func(f calc.Field) bool {
		return cells.mostly(func(cell string) bool { return r.cell(cell).saysOnly(f) })
	}
	isYesOrNo := func(cell string) bool { return says(cell, yesWord) || says(cell, noWord) }
	isNoTag := func(cell string) bool { return len(cell) > len("A2") }
	describesBolt := func(cell string) bool {
		return strings.Contains(cell, " ") && r.hasSize(cell) && !isLength(cell)
	}
	isFigures := cells.mostly(startsWithDigit)
	switch {
	case c.condition != "" && isFigures && (titleSaysTorque || h.has(torqueColumn)):
		return c.as(torqueColumn)
	case c.condition != "" && cells.mostly(isYesOrNo):
		return c.as(switchColumn)
	case cells.mostly(r.isTorque) &&
		!slices.ContainsFunc(h.columns, column.isTorque): // beside one, it could be any part of it
		return c.as(torqueColumn)
	case !h.has(sizeColumn) && !cells.mostly(isNumber) && !cells.mostly(isLength) && only(calc.FieldSize):
		return c.as(sizeColumn)
	case !h.has(gradeColumn) && only(calc.FieldGrade) && cells.mostly(isNoTag):
		return c.as(gradeColumn)
	case only(calc.FieldSurface):
		return c.as(surfaceColumn)
	case only(flange.FieldGasket):
		return c.as(gasketColumn)
	case slices.ContainsFunc(cells, describesBolt):
		return c.as(descriptionColumn)
	case c.heading == "" && !h.has(tagColumn) && !isFigures:
		return c.as(tagColumn)
	}
	return c
}

func (r *reader) hasSize(cell string) bool { return r.prose(cell).hasSize() }

// hasThread reports whether a text gives a size as only a thread's is written, and not as a bare length.
func (r *reader) hasThread(text string) bool {
	thread := r.prose(text).Bolt.Thread
	return thread.Diameter > 0 && (thread.Pitch > 0 || hasThreadMark(text))
}

// isKm reports whether a cell is a figure under 0.3, as the k of a bolting assembly is.
func isKm(cell string) bool {
	readings, err := unit.ParseNumber(cell)
	return err == nil && readings[0] > 0 && readings[0] < 0.3
}

func isLength(cell string) bool { return startsWithDigit(cell) && strings.HasSuffix(cell, "mm") }

func (r *reader) isTorque(cell string) bool {
	read := r.cell(cell)
	return read.Bolt.Target.Torque.IsSet() && read.saysOnly(calc.FieldTarget, calc.FieldTurn)
}

// isProse reports whether a cell names a part, and not only its size.
func (r *reader) isProse(cell string) bool {
	return strings.Contains(cell, " ") && len(r.cell(cell).Unused()) > 0 || !hasDigit(cell)
}

// isOutranked reports whether another column of the same meaning has a more telling heading.
func (h header) isOutranked(at int) bool {
	c := h.columns[at]
	for i, other := range h.columns {
		if other.meaning == c.meaning && (other.rank < c.rank || other.rank == c.rank && i < at) {
			return true
		}
	}
	return false
}

// amongOthers returns a column as it stands beside the others.
func (h header) amongOthers(i int) column {
	c := h.columns[i]
	isOfFlanges := h.has(classColumn, pnColumn)
	isOwnOutput := h.has(verdictColumn) && h.has(lineColumn)
	isInput := c.is(verdictColumn, lineColumn, tagColumn, quantityColumn) || c.is(descriptionColumn) && c.rank == 0
	mayBeOfPipe := c.rank >= senses()["size"][0].rank && c.rank <= senses()["dia"][0].rank
	isPipeSize := c.is(sizeColumn) && isOfFlanges && mayBeOfPipe && !h.has(pipeColumn, dnColumn)
	switch {
	case isOwnOutput && !isInput:
		return c.as(ignoredColumn) // results of an earlier run
	case c.is(lineColumn) && h.has(sizeColumn, pipeColumn, dnColumn) && c.rank < 2:
		return c.as(descriptionColumn) // beside a size, "Line" is a pipeline's number
	case isPipeSize && (h.has(pnColumn) || c.unit == unit.Millimetre):
		return c.as(dnColumn)
	case isPipeSize:
		return c.as(pipeColumn)
	case !h.isOutranked(i):
	case c.is(tagColumn):
		return c.as(descriptionColumn)
	case c.is(sizeColumn, quantityColumn), c.is(gradeColumn) && isOfFlanges:
		return c.as(ignoredColumn)
	}
	return c
}
