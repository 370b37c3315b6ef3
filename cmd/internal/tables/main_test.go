package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestCompareFolder(t *testing.T) {
	const header = "thread,class,mu,preload_kN,torque_Nm,suspect\n"
	for rows, want := range map[string]string{
		"M12,8.8,0.14,41.9,93,\nM30,8.8,0.20,268,2931,misprint\n": "2 of 2 figures",
		"M12,8.8,0.14,41.9,85,\n":                                 "MISS M12 8.8 mu 0.14 vdi, torque",
		"M12,8.8,0.14,NaN,93,\n":                                  "MISS M12 8.8 mu 0.14 vdi, preload",
		"M12,7.7,0.14,41.9,93,\n":                                 "MISS line 2",
	} {
		dir := t.TempDir()
		if err := os.WriteFile(filepath.Join(dir, "vdi_table_a1.csv"), []byte(header+rows), 0o600); err != nil {
			t.Fatal(err)
		}
		if report, ok := compareFolder(dir); !strings.Contains(report, want) || ok == strings.HasPrefix(want, "MISS") {
			t.Errorf("%q: %v\n%s", rows, ok, report)
		}
	}
	if _, ok := compareFolder(t.TempDir()); ok {
		t.Error("an empty folder passes")
	}
}
