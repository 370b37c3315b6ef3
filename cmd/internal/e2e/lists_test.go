//go:build !js

package e2e

import "testing"

const oddList = "Part,Size,Wert\nGuard,M8,20\nFoot bolt 10.9,M12,\nWasher,M8,\n"

func TestAColumnIsNamedWithATapAndRemembered(t *testing.T) {
	h, p := start(t, "#jobs/import")
	p.put("#paste", oddList)
	p.tap("#read-paste")
	p.shows("#count", "3 rows, 0 bad, 1 doubtful, 1 skipped")
	p.shows("#preview li", "25.5 N·m computed")
	p.put("#column-2", "torque, in Nm")
	p.shows("#preview", "20.0 N·m specified")
	p.shows("#preview", "Assumed: Grade 8.8")

	p.open(h.url("#jobs/import"))
	p.put("#paste", "Part,Size,Wert\nLid,M10,40\n")
	p.tap("#read-paste")
	p.shows("#preview", "40.0 N·m specified")
}

func TestACodePageIsPickedByItsSample(t *testing.T) {
	_, p := start(t, "#jobs/import")
	p.choose("#list-file", writeFile(t, "list.csv", "Tag,Size\n\xcd\xe0\xf1\xee\xf1,M8\n"))
	p.shows("#encoding-windows-1251", "Насос")
	p.tap("#encoding-windows-1251")
	p.shows("#preview", "Насос")
}

func TestTheListShowsTooFewBoltsAsADanger(t *testing.T) {
	const line = "M20 10.9 km 0.12 shear 500 kN"
	_, p := start(t, "#jobs")
	p.importList("Tag\tLine\tQty\nEnough\t" + line + "\t20\nFew\t" + line + "\t4")
	p.shows("#joint-0", "Few")
	p.shows("#joint-0 .exception", "too few bolts")
	p.shows("#joint-1", "453 N·m")
	p.lacks("#joint-1 .exception")
}
