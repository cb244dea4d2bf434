package main

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
)

// history has each mutant's last outcome. It chooses and orders work, and never
// stands in for it.
type history map[key]outcome

func historyPath(cache, dir string) string {
	return filepath.Join(cache, fmt.Sprintf("%x.json", sha256.Sum256([]byte(dir))))
}

// readHistory takes a missing or damaged file for an empty one.
func readHistory(path string) history {
	h := history{}
	if text, err := os.ReadFile(path); err != nil || json.Unmarshal(text, &h) != nil {
		return history{}
	}
	return h
}

func (h history) write(path string) error {
	text, err := json.Marshal(h)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	return os.WriteFile(path, text, 0o600)
}
