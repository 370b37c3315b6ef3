package main

import (
	"fmt"
	"strings"

	"github.com/snug/snug/calc/line"
	"github.com/snug/snug/calc/unit"
)

var tables = []table{
	{"vdi_table_a1.csv", 0.01, permitted("")},
	{"stainless_table.csv", 0.025, permitted("A2-")},
	{"iso898_proof_loads.csv", 0.01, proofLoad},
	{"inch_torque_tables.csv", 0.01, inchTorque},
}

func permitted(gradePrefix string) func(row) ([]figure, error) {
	return func(r row) ([]figure, error) {
		text := fmt.Sprintf("%s %s%s mu %s vdi", r["thread"], gradePrefix, r["class"], r["mu"])
		result, err := line.Solve(text, unit.Style{})
		if err != nil {
			return nil, err
		}
		return []figure{
			{text + ", preload", r["preload_kN"], unit.In(result.Preload, unit.Kilonewton)},
			{text + ", torque", r["torque_Nm"], unit.In(result.Torque, unit.NewtonMetre)},
		}, nil
	}
}

func proofLoad(r row) ([]figure, error) {
	text := r["thread"] + " " + r["class"]
	result, err := line.Solve(text, unit.Style{})
	if err != nil {
		return nil, err
	}
	return []figure{{text, r["proof_load_N"], float64(result.Bolt.ProofLoad())}}, nil
}

// inchTorque takes each row on its own basis: "75% proof", "75% of 36 ksi".
func inchTorque(r row) ([]figure, error) {
	basis, _, _ := strings.Cut(r["basis"], " (")
	basis = strings.Replace(basis, "% of ", "% yield ", 1)
	text := fmt.Sprintf("%s %s K %s %s", r["thread"], r["grade"], r["K"], basis)
	result, err := line.Solve(text, unit.Style{})
	if err != nil {
		return nil, err
	}
	torque := figure{text + ", torque", r["torque_lbin_as_printed"], unit.In(result.Torque, unit.PoundInch)}
	if torque.printed == "" {
		torque.printed, torque.computed = r["torque_lbft"], unit.In(result.Torque, unit.PoundFoot)
	}
	return []figure{{text + ", clamp load", r["clamp_lbf"], unit.In(result.Preload, unit.PoundForce)}, torque}, nil
}
