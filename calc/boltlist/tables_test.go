package boltlist_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/snug/snug/calc/boltlist"
	"github.com/snug/snug/calc/textfile"
)

// outcomes returns each row's line and verdict.
func outcomes(t *testing.T, file string) string {
	t.Helper()
	var rows []string
	for row := range strings.SplitSeq(results(t, file, 5), "\n") {
		cells := append(strings.Split(row, "|"), "", "", "", "")
		rows = append(rows, strings.TrimSpace(cells[1]+" "+cells[4]))
	}
	return strings.Join(rows, "; ")
}

func TestTablesAsTheyArePublished(t *testing.T) {
	for _, c := range []struct{ kind, file, want string }{
		{"a torque among other words", "Location,Thread,Recommended tightening torque [N·m]\nCover,M8,20",
			"M8 20 Nm ok"},
		{"another language", "Repère;Filetage;Qualité;Couple de serrage (daN.m)\nA;M10;8,8;4,5", "M10 8.8 4.5 daNm ok"},
		{"two units in a cell", "Part,Size,Nm (ft-lb)\nCap,M10,45 (33)", "M10 45 Nm ok"},
		{"a tolerance", "Size,Torque (Nm),Tolerance (%)\nM10,40,10", "M10 36 to 44 Nm ok"},
		{"a target within its limits", "Size,Min Nm,Torque Nm,Max Nm\nM10,38,40,45", "M10 40 Nm (38 to 45 Nm) ok"},
		{"a further turn", "Size,Grade,Torque (Nm),Angle\nM10,10.9,30,90", "M10 10.9 30 Nm + 90 deg caution"},
		{"two rows of headings", "Size,Torque,\n,Nm,ft-lb\nM8,22,16", "M8 22 Nm ok"},
		{"a column for each grade", "Torque in Nm\nSize,Grade,8.8,10.9\nM8,10.9,25,35", "M8 10.9 35 Nm ok"},
		{"a note below", "Tag,Size\nA,M12\nAll threads oiled", "M12 oiled ok; skipped"},
		{"sections", "Size,Qty\nClass 10.9\nM12,4\nClass 8.8\nM12,4", "skipped; M12 10.9 ok; skipped; M12 8.8 ok"},
		{"a second table", "Size,Torque (Nm)\nM8,20\nSize,Torque (ft-lb)\nM10,30", "M8 20 Nm ok; M10 30 ft-lb ok"},
		{"a total, a nut and a bearing", "Item,Qty,Description\n1,2,Hex nut M8\n2,1,Bearing 6204\nTotal,3",
			"skipped; skipped; skipped"},
		{"a nut that is tightened", "Description,Torque (Nm)\nFlange nut M10,40", "M10 flange head 40 Nm ok"},
		{"a note for a torque", "Size,Torque (Nm)\nM8,see note", "M8 (not used: Torque Nm see note?) caution"},
		{"a description against its column", "Size,Grade,Description\nM8,8.8,A4-80 screw",
			"M8 8.8 (not used: A4-80?) caution"},
		{"no solid bolt", "Size,Description\nM10,Banjo bolt", "M10 (not used: Banjo bolt) caution"},
		{"a gasket in a description", "NPS,Rating,Notes\n4,150,CNAF gasket", "NPS 4 class 150 fibre gasket ok"},
		{"a flange log",
			"Size,Class,Gasket Type,Pass 1 (ft-lb),Pass 2 (ft-lb),Check pass 3 (ft-lb),Pressure (psi)\n2,300,CGI,40,110,110,500",
			"NPS 2 class 300 40 ft-lb then 110 ft-lb spiral wound pressure 500 psi ok"},
		{"ditto marks", "Size,Grade,Surface\nM8,10.9,oiled\nM10,\",\"\nM12,do.,dry",
			"M8 10.9 oiled ok; M10 10.9 oiled ok; M12 10.9 dry ok"},
		{"Markdown", "| Size | **Torque** |\n|:--|--:|\n| `M6` | 9 Nm |", "M6 9 Nm ok"},
		{"parts with a size that are no bolts", "Part,Qty\n2\" angle bracket,4\nHose clamp 16 mm,2\nThreaded bush M5,8",
			"skipped; skipped; M5 (not used: no bolt is named?) caution"},
		{"a length under Size", "Type,Size\nScrew M5,16mm\nScrew M4,12mm", "M5x16 ok; M4x12 ok"},
		{"a spanner's size beside the thread's", "A (nut),B (bolt),Nm\n12 mm,8 mm,15", "M8 15 Nm ok"},
		{"a pitch in two units", "Size,Pitch,Torque (Nm)\nM10,1.25 (0.049),45", "M10x1.25 45 Nm ok"},
		{"a range that starts like a grade", "Size,Torque (Nm)\nM8,9.8-19", "M8 from 9.8 to 19 Nm ok"},
		{"units over limits",
			"Size,Lot 4,,Torque (ft-lb),,Torque (Nm)\n,Qty,Grade,Min,Max,Min,Max\nM10,4,8.8,25,30,34,41",
			"M10 8.8 25 to 30 ft-lb ok"},
		{"a screw that may have no head", "Size,Type\nM4,Set screw", "M4 (not used: Set screw) caution"},
		{"no headings", "A1,M12,10.9,100 Nm\nA2,M10,10.9,60 Nm", "M12 10.9 100 Nm ok; M10 10.9 60 Nm ok"},
	} {
		if got := outcomes(t, c.file); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.kind, got, c.want)
		}
	}
}

func TestTheUserSaysWhatAColumnIs(t *testing.T) {
	file := []byte("Foo,Bar\n8,20\n")
	list, err := boltlist.Read(file, nil)
	if err == nil || len(list.Unread()) != 2 {
		t.Fatalf("%+v, %v", list, err)
	}
	list, err = boltlist.Options{Columns: map[string]string{"foo": "size, in mm", "Bar": "torque Nm"}}.Read(file)
	if err != nil || list.Rows[0].Line != "8 mm; 20 Nm" {
		t.Errorf("%+v, %v", list, err)
	}
	for _, meaning := range boltlist.Meanings() {
		list, err := boltlist.Options{Columns: map[string]string{"Bar": meaning}}.Read([]byte("Size,Bar\nM8,20\n"))
		if err != nil || list.Columns[1].Meaning != meaning {
			t.Errorf("%s: %+v, %v", meaning, list.Columns, err)
		}
	}
}

func TestAnotherCodePageIsAskedAbout(t *testing.T) {
	for name, isOther := range map[string]bool{
		"\xcd\xe0\xf1\xee\xf1": true, "\xb1\xc3": true, "\x83\x7c\x83\x93\x83\x76": true, "\xc6\xdf\xc7\xc1": true,
		"Gr\xf6\xdfe": false, "90\xb0\xb15": false, "Насос": false,
	} {
		_, err := boltlist.Read([]byte("Tag,Size\n"+name+",M8\n"), nil)
		if errors.Is(err, textfile.ErrCodePage) != isOther {
			t.Errorf("%q: %v", name, err)
		}
	}
}

func TestAWorkbookIsReadAsItShows(t *testing.T) {
	row := func(attributes string, cells ...string) string {
		text := "<row " + attributes + ">"
		for _, cell := range cells {
			text += `<c t="inlineStr"><is><t>` + cell + "</t></is></c>"
		}
		return text + "</row>"
	}
	// The fuzzer's workbook takes its styles from its sheet.
	sheet := `<numFmt numFmtId="164" formatCode="0\ &quot;ft-lb&quot;"/><cellXfs><xf/><xf numFmtId="164"/></cellXfs>` +
		`<col min="3" max="3" hidden="1"/>` + row("", "Size", "Grade", "Torque (Nm)", "Torque") +
		row("", "M10", "10.9", "999", "60 Nm") + row("", "M12", "", "999", "100 Nm") + row(`hidden="1"`, "M6", "8.8") +
		strings.Replace(row("", "M12", "8.8", ""), "</row>", `<c s="1"><v>60</v></c></row>`, 1) +
		`<mergeCell ref="B2:B3"/>`
	const want = "M10 10.9 60 Nm ok; M12 10.9 100 Nm ok; skipped; M12 8.8 60 ft-lb ok"
	if got := outcomes(t, string(asSheet([]byte(sheet)))); got != want {
		t.Error(got)
	}
}

func TestAListOfStructuralBolts(t *testing.T) {
	for text, want := range map[string]string{
		"Tag,Size,Grade,km\nA,M20,10.9 HV,0.13":            "|490.49|171500|ok|",
		"Tag,Size,Grade,km\nA,M12,8.8,41.5":                "km 41.5?",
		"Tag,Line,Qty\nA,M20 10.9 km 0.12 shear 500 kN,4":  "The shear needs 19 bolts, and the quantity is 4.",
		"Tag,Line,Qty\nA,M20 10.9 km 0.12 shear 500 kN,20": "The shear needs 19 bolts.",
		"Tag,Line\nA,M20 10.9 EN 14399 k=0.13":             "such as “km 0.119”",
	} {
		if got := results(t, text, 6); !strings.Contains(got, want) {
			t.Errorf("%q gives %s, without %q", text, got, want)
		}
	}
}
