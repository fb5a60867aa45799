package prompt

import "testing"

func TestAddedSequencesTakeEffect(t *testing.T) {
	defer func(was []*ASCIICode) { ASCIISequences = was }(ASCIISequences)
	sequence := []byte("\x1b[99~")
	ASCIISequences = append(ASCIISequences, &ASCIICode{Key: F20, ASCIICode: sequence})
	if added, usual := GetKey(sequence), GetKey([]byte("\t")); added != F20 || usual != Tab {
		t.Errorf("the keys are %v and %v", added, usual)
	}
}
