/* global document, window, sessionStorage, Blob, URL, Overrides */
'use strict';

// Draws the review page from its data. Everyone's text goes in as text, never as markup.
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const overrides = new Overrides(data);
const fields = byId('decision').elements;
const numbers = new Intl.NumberFormat(document.documentElement.lang, { maximumFractionDigits: 2 });
const format = (mark) => (typeof mark === 'number' ? numbers.format(mark) : (mark ?? '?'));

/** The groups that match the search, and the place in them. */
const view = { groups: data.groups, group: 0, answer: 0 };
const currentGroup = () => view.groups[view.group];
const currentAnswer = () => currentGroup().answers[view.answer];
const exerciseOf = (group) => data.exercises.find(({ id }) => id === group.exercise);
const maximumOf = (group) => exerciseOf(group)?.points ?? data.maxScore;
const placeOf = (group, answer) =>
  overrides.placeOf(data.students[answer.student].id, group.exercise);
const isDecided = (decision) => Object.values(decision).some(Boolean);

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function button(className, onClick, ...children) {
  const made = element('button', className, ...children);
  made.type = 'button';
  made.tabIndex = -1;
  made.addEventListener('click', onClick);
  return made;
}

function markCurrent(items, index) {
  items.forEach((item, at) => item.setAttribute('aria-current', at === index));
  // One stop of the Tab key for the whole list.
  items.forEach((item, at) => (item.tabIndex = at === index ? 0 : -1));
  items[index]?.scrollIntoView({ block: 'nearest' });
}

function drawGroups() {
  const items = view.groups.flatMap((group, index) => {
    const isFirst = group.section !== view.groups[index - 1]?.section;
    const item = button(
      'group',
      () => show(index, 0),
      element('b', '', exerciseOf(group)?.title ?? byId('exercise').dataset.total),
      element('span', 'count'),
      element('span', 'label', group.label),
    );
    return isFirst ? [element('h2', '', data.sections[group.section]), item] : [item];
  });
  byId('groups').replaceChildren(...items);
  drawProgress();
}

/** How many answers of each group have a decision, and whether the changes are saved. */
function drawProgress() {
  document.querySelectorAll('.group .count').forEach((count, index) => {
    const group = view.groups[index];
    const total = group.answers.length;
    const done = group.answers.filter((one) => isDecided(overrides.at(placeOf(group, one)))).length;
    count.textContent = done > 0 ? `${done} / ${total}` : total;
    count.classList.toggle('done', done === total);
  });
  const { clean, unsaved, saved, forgetful } = byId('status').dataset;
  const { size } = overrides.changes;
  const pending = `${unsaved} ${size}${overrides.isForgetful ? ` · ${forgetful}` : ''}`;
  byId('status').textContent = size === 0 ? clean : overrides.isSaved ? saved : pending;
  byId('status').className = size > 0 && !overrides.isSaved ? 'unsaved' : 'quiet';
  drawStorageNotice();
}

const storageNotice = element('p', 'notice');
byId('reading').prepend(storageNotice);

/** Tells of the decisions in the browser's storage that may not be about this work. */
function drawStorageNotice() {
  const unsaved = overrides.otherRounds.flatMap(({ changes, isSaved }) => (isSaved ? [] : changes));
  storageNotice.textContent = [
    ...(overrides.isOlder ? [data.phrases.olderPage] : []),
    ...(unsaved.length > 0 ? [`${data.phrases.otherWork} ${unsaved.length}`] : []),
  ].join(' ');
  storageNotice.hidden = storageNotice.textContent === '';
}

// Drawing a thousand names at each key would be slow. Keys and the search reach the others.
const NAMES_AT_ONCE = 100;

function drawStudents() {
  const group = currentGroup();
  const first = Math.max(0, view.answer - NAMES_AT_ONCE / 2);
  const chips = group.answers.slice(first, first + NAMES_AT_ONCE).map((answer, index) => {
    const decision = overrides.at(placeOf(group, answer));
    return button(
      isDecided(decision) ? 'chip done' : 'chip',
      () => show(view.group, first + index),
      element('bdi', '', data.students[answer.student].name),
      element('b', '', (decision.mark || format(answer.computed)) + (decision.comment ? ' ✎' : '')),
    );
  });
  byId('students').replaceChildren(...chips);
  markCurrent(chips, view.answer - first);
}

const SYNTAX =
  /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<literal>'.*?'|".*?"|\b\d[\d.]*)|(?<keyword>\b(?:const|let|var|function|return|if|else|for|while|do|of|new|import|export|from|type|interface|throw|break|continue)\b)|[\w$]+|[^]/g;

function drawCode({ code, lines = [] }) {
  byId('code').hidden = !code;
  if (!code) return;
  const rows = [element('code')];
  for (const { 0: token, groups } of code.text.matchAll(SYNTAX)) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    token.split('\n').forEach((piece, index) => {
      if (index > 0) rows.push(element('code'));
      rows.at(-1).append(kind ? element('span', kind, piece) : piece);
    });
  }
  const numbered = rows.map((row, index) =>
    element(
      'div',
      lines.includes(index + 1) ? 'row noted' : 'row',
      element('i', '', index + 1),
      row,
    ),
  );
  byId('code').replaceChildren(element('p', 'path', code.path), ...numbered);
}

function drawAnswer() {
  const group = currentGroup();
  const answer = currentAnswer();
  const student = data.students[answer.student];
  byId('section').textContent = data.sections[group.section];
  if (group.section === 'copies') byId('section').append(` · ${group.label}`);
  byId('exercise').textContent = exerciseOf(group)?.title ?? byId('exercise').dataset.total;
  byId('name').textContent = student.members
    ? `${student.name} (${student.members})`
    : student.name;
  const id = student.id === student.name ? '' : `${student.id} · `;
  byId('position').textContent = `${id}${view.answer + 1} / ${group.answers.length}`;
  byId('page').href = student.href + (group.exercise ? `#${group.exercise}` : '');
  byId('messages').replaceChildren(...answer.messages.map((text) => element('p', 'message', text)));
  byId('diff').hidden = !answer.diff;
  byId('diff').replaceChildren(
    ...(answer.diff ?? []).map((line) => element('div', line.change, line.text)),
  );
  drawCode(answer);
  const scores = (group.exercise ? [] : data.exercises).map(({ title, points }, index) => {
    const mark = `${format(student.scores[index])} / ${format(points)}`;
    return element('tr', '', element('td', '', title), element('td', 'points', mark));
  });
  byId('scores').replaceChildren(...scores);
}

function drawDecision() {
  const group = currentGroup();
  const answer = currentAnswer();
  const { mark, comment, file } = overrides.at(placeOf(group, answer));
  fields.mark.value = mark;
  fields.mark.placeholder = format(answer.computed);
  fields.comment.value = comment;
  const files = [...new Set([file, ...(answer.files ?? [])])].filter(Boolean);
  const option = (value, text = value) => Object.assign(element('option', '', text), { value });
  fields.file.replaceChildren(
    option('', fields.file.dataset.usual),
    ...files.map((one) => option(one)),
  );
  fields.file.value = file;
  byId('choice').hidden = files.length === 0;
  byId('maximum').textContent = format(maximumOf(group));
  byId('count').textContent = `(${group.answers.length})`;
  const comments = new Set([...overrides.changes.values()].map((one) => one.decision.comment));
  byId('comments').replaceChildren(...[...comments].filter(Boolean).map((one) => option(one)));
  drawHint();
}

const isMarkValid = () =>
  Boolean(Overrides.parseMark(fields.mark.value, maximumOf(currentGroup())));

function drawHint() {
  const { usual, wrong, everyone } = byId('hint').dataset;
  const forAll = overrides.inForce(overrides.placeOf(undefined, currentGroup().exercise));
  const shared = isDecided(forAll) ? ` ${everyone} ${Object.values(forAll).join(' ')}` : '';
  byId('hint').textContent = isMarkValid() ? usual + shared : wrong;
  fields.mark.setAttribute('aria-invalid', !isMarkValid());
}

/** The decision as it was before the instructor began to type. Absent until they do. */
let beforeTyping;
/** The names of the fields that they have typed in since this answer was shown. */
const typed = new Set();

function show(group, answer) {
  const isEmpty = view.groups.length === 0;
  byId('nothing').hidden = !isEmpty;
  byId('answer').hidden = byId('decision').hidden = isEmpty;
  if (isEmpty) return;
  const clamp = (index, list) => Math.max(0, Math.min(index, list.length - 1));
  view.group = clamp(group, view.groups);
  view.answer = clamp(answer, currentGroup().answers);
  beforeTyping = undefined;
  typed.clear();
  markCurrent([...document.querySelectorAll('.group')], view.group);
  drawStudents();
  drawAnswer();
  drawDecision();
  byId('reading').scrollTop = 0;
  try {
    const place = [data.groups.indexOf(currentGroup()), view.answer];
    if (!byId('search').value) sessionStorage.setItem(data.key, JSON.stringify(place));
  } catch {
    // Only the place in the page is lost.
  }
}

/** To the next or the previous answer, across the ends of groups. */
function step(direction) {
  const answer = view.answer + direction;
  if (currentGroup().answers[answer]) show(view.group, answer);
  else if (view.groups[view.group + direction])
    show(view.group + direction, direction > 0 ? 0 : Infinity);
}

/** Keeps what is typed at once. A mark that cannot be read leaves the earlier one. */
function record({ target }) {
  typed.add(target.name);
  const place = placeOf(currentGroup(), currentAnswer());
  if (!beforeTyping) overrides.remember();
  beforeTyping ??= overrides.at(place);
  const mark = isMarkValid() ? fields.mark.value.trim() : beforeTyping.mark;
  overrides.change([place], () => ({
    mark,
    comment: fields.comment.value,
    file: fields.file.value,
  }));
  drawHint();
  drawStudents();
  drawProgress();
}

// A longer list would push a dialog's buttons off the screen.
const NAMES_IN_A_QUESTION = 12;

/**
 * Gives the whole group the mark or the comment that was just typed, and tells whether there was
 * one. A blank field changes nobody's, and another decision is replaced only on consent.
 */
function share() {
  if (!isMarkValid()) return false;
  const group = currentGroup();
  const decisionOf = (answer) => overrides.at(placeOf(group, answer));
  const current = decisionOf(currentAnswer());
  const names = ['mark', 'comment'].filter((name) => typed.has(name) && current[name].trim());
  if (names.length === 0) {
    byId('hint').textContent = data.phrases.nothingTyped;
    return false;
  }
  const differs = (own, name) =>
    own[name] && overrides.meaning(own) !== overrides.meaning({ ...own, [name]: current[name] });
  const decided = group.answers.filter((one) =>
    names.some((name) => differs(decisionOf(one), name)),
  );
  const lines = decided.slice(0, NAMES_IN_A_QUESTION).map((answer) => {
    const own = names.map((name) => decisionOf(answer)[name]).filter(Boolean);
    return [data.students[answer.student].name, ...own].join(' · ');
  });
  if (decided.length > lines.length) lines.push(`… +${decided.length - lines.length}`);
  const replaces =
    decided.length === 0 || window.confirm([data.phrases.replace, '', ...lines].join('\n'));
  const shared = Object.fromEntries(names.map((name) => [name, current[name]]));
  overrides.remember();
  overrides.change(
    group.answers
      .filter((one) => replaces || !decided.includes(one))
      .map((one) => placeOf(group, one)),
    (own) => ({ ...own, ...shared }),
  );
  refresh();
  return true;
}

function refresh() {
  drawProgress();
  show(view.group, view.answer);
}

function save() {
  const link = element('a');
  link.href = URL.createObjectURL(new Blob([overrides.csv()], { type: 'text/csv' }));
  link.download = 'overrides.csv';
  link.click();
  overrides.store(true);
  drawProgress();
}

function search() {
  const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const wanted = fold(byId('search').value.trim());
  const isNamed = data.students.map(({ id, name, members = '' }) =>
    fold(`${id} ${name} ${members}`).includes(wanted),
  );
  view.groups = data.groups
    .map((group) => {
      const isAbout = fold(`${group.exercise ?? ''} ${exerciseOf(group)?.title ?? ''}`).includes(
        wanted,
      );
      return isAbout
        ? group
        : { ...group, answers: group.answers.filter((one) => isNamed[one.student]) };
    })
    .filter(({ answers }) => answers.length > 0);
  drawGroups();
  show(0, 0);
}

function edit(field) {
  field.focus();
  field.select?.();
}

const KEYS = {
  j: () => step(1),
  k: () => step(-1),
  ArrowRight: () => step(1),
  ArrowLeft: () => step(-1),
  n: () => show(view.group + 1, 0),
  p: () => show(view.group - 1, 0),
  m: () => edit(fields.mark),
  c: () => edit(fields.comment),
  f: () => edit(fields.file),
  a: share,
  u: () => {
    overrides.undo();
    refresh();
  },
  o: () => byId('page').click(),
  s: save,
  '/': () => edit(byId('search')),
};

function onKey(event) {
  const { key, target, ctrlKey, metaKey, altKey, shiftKey, isComposing } = event;
  const isTyping = target.matches('input, select');
  let action;
  if (ctrlKey || metaKey || altKey) action = key === 's' && !altKey ? save : undefined;
  else if (!isTyping) action = currentGroup() || 's/'.includes(key) ? KEYS[key] : undefined;
  else if (key === 'Escape' || (key === 'Enter' && !target.form))
    action = () => byId('reading').focus();
  else if (key === 'Enter') {
    action = () => {
      if (!isMarkValid()) return edit(fields.mark);
      if (shiftKey && !share()) return;
      if (shiftKey && view.groups[view.group + 1]) show(view.group + 1, 0);
      else if (!shiftKey) step(1);
      byId('reading').focus();
    };
  }
  if (!action || isComposing) return;
  event.preventDefault();
  action();
}

function lastPlace() {
  try {
    return JSON.parse(sessionStorage.getItem(data.key)) ?? [0, 0];
  } catch {
    return [0, 0];
  }
}

document.addEventListener('keydown', onKey);
byId('decision').addEventListener('input', record);
byId('share').addEventListener('click', share);
byId('save').addEventListener('click', save);
byId('search').addEventListener('input', search);
// Another tab may have the same homework open.
window.addEventListener('storage', () => {
  overrides.load();
  refresh();
});
window.addEventListener('beforeunload', (event) => {
  if (overrides.isForgetful && overrides.changes.size > 0 && !overrides.isSaved)
    event.preventDefault();
});
drawGroups();
show(...lastPlace());
