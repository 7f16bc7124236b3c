"use strict";
const sheet = document.getElementById("hand-in");
const boxes = [...document.querySelectorAll("[data-answers]")];
const student = document.getElementById("student");
const copy = document.getElementById("copy");
const said = document.getElementById("said");
const oneLine = (text) => text.trim().replace(/\s+/g, " ");

function answerFile() {
  const answers = boxes.map((box) => `${box.dataset.answers}: ${oneLine(box.value)}`);
  return [sheet.dataset.opening, `student: ${oneLine(student.value)}`, "", ...answers, ""].join("\n");
}

// A browser may refuse storage to a page opened from a file.
function keep() {
  copy.value = answerFile();
  const draft = Object.fromEntries([student, ...boxes].map((box) => [box.id, box.value]));
  try {
    localStorage.setItem(sheet.dataset.draft, JSON.stringify(draft));
  } catch {
    said.textContent = "This browser keeps no draft, so save your answers before you close the page.";
  }
}

function restore() {
  try {
    const draft = JSON.parse(localStorage.getItem(sheet.dataset.draft)) || {};
    for (const box of [student, ...boxes]) if (!box.readOnly && box.id in draft) box.value = draft[box.id];
  } catch {
    // keep() says so.
  }
}

function save() {
  if (!oneLine(student.value)) {
    said.textContent = "Type your student id first.";
    student.focus();
    return;
  }
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([answerFile()], { type: "text/plain;charset=utf-8" }));
  link.download = "answers.txt";
  link.click();
  const blank = boxes.filter((box) => !oneLine(box.value)).length;
  said.textContent = `Saved as answers.txt, with ${boxes.length - blank} of ${boxes.length} answered. Now hand that file in.`;
}

restore();
keep();
document.addEventListener("input", keep);
document.getElementById("save").addEventListener("click", save);
