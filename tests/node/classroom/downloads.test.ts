import iconv from 'iconv-lite';
import { lines } from '../../support/command';
import { zipOf } from '../../support/zip';
import { markClass, worth } from './marked-class';

describe('Canvas', () => {
  const LAB = 'Lab 3 (55)';
  const gradebook = lines(
    `Student,ID,SIS User ID,SIS Login ID,Section,Notes,Essay (54),${LAB},Current Score`,
    '    Points Possible,,,,,,10.00,100.00,(read only)',
    '"Example, Ada",31,S1,ada,A,- sits in front,7.00,,70',
    '"Sample, Bo",32,31,bo,A,,,,',
    '"Madeup, Cy",33,S3,cy,A,,,,',
  );
  const gradesIn = (run) => run.column(LAB).slice(1);

  test('the sheet has only the columns that name a student, and ours', async () => {
    const run = await markClass({ 'exampleada_31_7001_laplace.ts': worth(9) }, gradebook);
    expect(run.table[0]).toEqual(['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', LAB]);
    expect(gradesIn(run)).toEqual(['9.00', '0.00', '0.00']);
  });

  test('a quiz has a student for each user id, even after a name that ends in a digit', async () => {
    const files = {
      'example_ada31_question_600_7001_laplace.ts': worth(1),
      'sample_bo32_question_600_7002_laplace.ts': worth(2),
      'madeup_cy233_question_600_7003_laplace.ts': worth(3),
    };
    const run = await markClass(files, gradebook.replace('Cy', 'Cy2'), { latePenalty: 0.5 });
    expect(gradesIn(run)).toEqual(['1.00', '2.00', '3.00']);
    expect(run.noteOf('lateness-unknown')).toContain('latePenalty had no effect');
  });

  test('the other members of a group are left blank, unless the sheet names their group', async () => {
    const files = { 'adasteam_LATE_31_7001_laplace.ts': worth(8) };
    const run = await markClass(files, gradebook);
    expect(gradesIn(run)).toEqual(['8.00', '', '']);
    expect(run.noteOf('group-member')).toMatch(/group.*Bo Sample \(32\), Cy Madeup \(33\)/);
    const settled = await markClass(files, gradebook, { overrides: '32,total,8' });
    expect(gradesIn(settled)).toEqual(['8.00', '8.00', '']);
    expect([settled.flagsOf('32'), settled.noteOf('group-member').includes('Bo')]).toEqual([
      [],
      false,
    ]);
    const withGroups = gradebook
      .replace('Notes', 'Group')
      .replace('- sits in front', 'Ada’s team')
      .replace('bo,A,', 'bo,A,Ada’s team');
    expect(gradesIn(await markClass(files, withGroups))).toEqual(['8.00', '8.00', '0.00']);
  });

  test.each([
    [['team_1_31_7001_', 'pair_2_32_7003_', 'team_2_33_7002_']],
    [['td_1_1_31_7001_', 'td_1_2_32_7003_', 'td_2_1_LATE_33_7002_']],
    [['exampleada_31_7001_', 'samplebo_32_7003_20301_', 'class_8000_33_7002_']],
  ])('numbers in the names of groups and files are no ids: %j', async (starts) => {
    const files = Object.fromEntries(starts.map((start) => [`${start}laplace.ts`, worth(1)]));
    expect((await markClass(files)).marks.map(([id]) => id)).toEqual(['31', '32', '33']);
  });

  test('a typed answer or a link is flagged, and gets no mark', async () => {
    const files = {
      'exampleada_31_7001_laplace.ts': worth(9),
      'samplebo_32_text.html': `<pre>${worth(9)}</pre>`,
      'madeupcy_LATE_33_link.html': '<a href="https://example.org">here</a>',
    };
    const run = await markClass(files, gradebook);
    expect(gradesIn(run)).toEqual(['9.00', '', '']);
    expect(['32', '33'].map(run.flagsOf)).toEqual([['typed-answer'], ['typed-answer']]);
    const settled = await markClass(files, gradebook, { overrides: '32,laplace,40' });
    expect(gradesIn(settled)).toEqual(['9.00', '40.00', '']);
  });

  test.each([
    ['Bo Sample/laplace.ts', worth(2)],
    ['Bo Sample.zip', zipOf({ 'laplace.ts': worth(2) })],
  ])('is recognised among more added work than downloaded files: %s', async (path, content) => {
    const files = {
      'exampleada_31_7001_laplace.ts': worth(1),
      [path]: content,
      'cmadeup_laplace.ts': worth(3),
    };
    const run = await markClass(files, gradebook);
    expect([run.layout, gradesIn(run)]).toEqual(['canvas', ['1.00', '2.00', '']]);
    expect(run.noteOf('stray-files')).toContain('cmadeup_laplace.ts');
  });

  test.each([
    ['tp_1_2_ada', 'tp_1_2_bo'],
    ['hw_3_20301_ada', 'hw_3_20302_bo'],
    ['ada_2030_10_05_hw', 'bo_2030_10_05_hw'],
  ])('students’ zips named %s and %s are no download', async (...names) => {
    const zips = names.map((name) => [`${name}.zip`, zipOf({ 'laplace.ts': worth(1) })]);
    expect((await markClass(Object.fromEntries(zips))).marks.map(([id]) => id)).toEqual(names);
  });
});

describe('Moodle', () => {
  const worksheet = (...rows) =>
    lines(
      'Identifier,Full name,Status,Group,Grade,Maximum grade,Grade can be changed,Feedback comments',
      ...rows.map(
        ({ id, name = `Person ${id}`, status = 'Submitted for grading', ...rest }) =>
          `Participant ${id},${name},"${status}",${rest.group ?? ''},${rest.grade ?? ''},100.00,${rest.open ?? 'Yes'},${rest.comment ?? ''}`,
      ),
    );
  const handedIn = (marks) =>
    Object.fromEntries(
      Object.entries(marks).map(([owner, mark]) => [
        `${owner}_assignsubmission_file/laplace.ts`,
        worth(mark),
      ]),
    );

  test('every member gets the group’s mark, whatever Moodle did to its name', async () => {
    const groups = ["L'avant-garde", "L'avant-garde", 'Q&A', 'A+', 'A-', 'Default group'];
    const run = await markClass(
      handedIn({ 'Lavant-garde_7': 1, 'Qamp;A_8': 2, 'A+_9': 3, 'A-_10': 4, 'Default group': 5 }),
      worksheet(...groups.map((group, index) => ({ id: 70 + index, group }))),
    );
    expect(run.column('Grade')).toEqual(['1.00', '1.00', '2.00', '3.00', '4.00', '5.00']);
    expect(run.students.map(({ name }) => name).sort()).toEqual([...new Set(groups)].sort());
  });

  describe('a group whose id is also a participant’s', () => {
    const files = handedIn({ 'Bos friends_2': 6 });
    const sheet = worksheet(
      { id: 1, name: 'Ada Example', group: "Bo's friends" },
      { id: 2, name: 'Bo Sample', group: 'Other', status: 'No submission' },
    );

    test('gives that participant nothing', async () => {
      const run = await markClass(files, sheet);
      expect(run.column('Grade')).toEqual(['6.00', '0.00']);
      expect(run.grades.slice(1).map(([id]) => id)).toEqual(['1', '2']);
    });

    test('takes an override by name, and none that could mean either', async () => {
      const run = await markClass(files, sheet, {
        overrides: "Bo's friends,total,9\nBo Sample,total,3",
      });
      expect(run.column('Grade')).toEqual(['9.00', '3.00']);
      await expect(markClass(files, sheet, { overrides: '2,total,9' })).rejects.toMatchObject({
        key: 'gradebook.ambiguousStudent',
      });
      const alone = await markClass(files, sheet, { overrides: '1,total,9' });
      expect(alone.column('Grade')).toEqual(['9.00', '0.00']);
    });
  });

  test('only a status that says that nothing came earns a zero', async () => {
    const run = await markClass(
      {
        ...handedIn({ 'Person 1_1': 1, 'Person 2_2': 2, 'Person 6_6': 6 }),
        'Person 7_7_assignsubmission_onlinetext/onlinetext.html': worth(7),
        'Person 10_10_assignsubmission_file/essay.pdf': '',
      },
      worksheet(
        { id: 1, comment: '- come and see me' },
        { id: 2, status: 'Draft (not submitted) -  - ' },
        { id: 3 },
        { id: 4, status: 'No submission - Extension granted until: Friday, 4 January 2030' },
        { id: 5, status: 'Reopened -  - ' },
        { id: 6, grade: '55.00', open: 'No' },
        { id: 7 },
        { id: 8, status: 'No submission - Assignment is overdue by: 2 days' },
        { id: 9, status: 'Zur Bewertung abgegeben' },
        { id: 10 },
      ),
    );
    expect(run.column('Grade').join()).toBe('1.00,2.00,,,,55.00,,0.00,,0.00');
    expect(['2', '3', '4', '5', '7', '9', '10'].flatMap(run.flagsOf)).toEqual([
      'not-final',
      'not-in-download',
      'extension',
      'reopened',
      'typed-answer',
      'unknown-status',
      'no-answer-found',
    ]);
    expect(run.noteOf('drafts')).toContain('Person 2');
    expect(run.noteOf('locked-rows')).toContain('Person 6');
    expect(run.column('Feedback comments')[0]).toBe('- come and see me');
    expect(run.grades.find(([id]) => id === '3').slice(3, 6)).toEqual(['', '100', '']);
  });

  test('each mark of the sheet that changes is named', async () => {
    const { upload } = await markClass(
      handedIn({ 'Person 1_1': 25, 'Person 2_2': 30 }),
      worksheet({ id: 1, grade: '80.00' }, { id: 2, grade: '30' }),
    );
    expect(upload.advice.join('\n')).toMatch(
      /replaces 1 mark .*\n {2}Person 1 \(1\): 80\.00 → 25\.00\nUpload .*\n.*modified more recently/,
    );
  });

  test('an English sheet gets a decimal point, even with semicolons', async () => {
    const sheet = lines(
      'Identifier;Full name;Status;Grade;Maximum grade',
      'Participant 1;Person 1;Submitted for grading - 3 mins late;;1,00',
    );
    const run = await markClass(handedIn({ 'Person 1_1': 100 }), sheet, { latePenalty: 0.25 });
    expect(run.upload.content).toContain(';0.75;');
    expect(run.noteOf('lateness-unknown')).toBeUndefined();
  });

  test('latePenalty without a worksheet is said to have no effect', async () => {
    const run = await markClass(handedIn({ 'Person 1_1': 1 }), undefined, { latePenalty: 0.25 });
    expect(run.noteOf('lateness-unknown')).toMatch(/latePenalty.*--roster/);
  });
});

describe('Brightspace', () => {
  const files = {
    'index.html': '',
    '71-5 - Ada Example - Sep 30, 2030 1159 PM/laplace.ts': worth(1),
    '71-5 - Ada Example - Oct 2, 2030 1204 AM/laplace.ts': worth(2),
    '71-5 - Ada Example - Oct 2, 2030 926 AM/laplace.ts': worth(3),
    '72-5 - Bo Sample - Oct 2, 2030 11_55 AM - laplace.ts': worth(4),
    '72-5 - Bo Sample - Oct 2, 2030 11_55 AM - normal.ts': worth(0),
    '72-5 - Bo Sample - Oct 2, 2030 1_05 PM - laplace.ts': worth(5),
  };
  const LAB = 'Lab 3 Points Grade <Numeric MaxPoints:50 Weight:10>';
  const gradebook = lines(
    `OrgDefinedId,Username,Last Name,First Name,Essay Points Grade <Numeric MaxPoints:10>,${LAB},End-of-Line Indicator`,
    '#72,#ada,Example,Ada,7,,#',
    '#71,#bo,Sample,Bo,8,,#',
    '#,#cy,Madeup,Cy,9,,#',
  );

  test('each student is graded on their last attempt, whose time is kept', async () => {
    const run = await markClass(files);
    expect([run.layout, run.marks]).toEqual([
      'brightspace',
      [
        ['71', 'Ada Example', 3],
        ['72', 'Bo Sample', 5],
      ],
    ]);
    expect(run.submissions.map(({ handedInAt }) => handedInAt)).toEqual([
      '2030-10-02T09:26:00',
      '2030-10-02T13:05:00',
    ]);
    expect(['71', '72'].map(run.flagsOf)).toEqual([[], ['only-in-earlier-attempt']]);
  });

  test('the gradebook is filled in by name, as its ids are not the download’s', async () => {
    expect((await markClass(files, gradebook)).table).toEqual([
      ['OrgDefinedId', 'Username', 'Last Name', LAB, 'End-of-Line Indicator'],
      ['#72', '#ada', 'Example', '1.50', '#'],
      ['#71', '#bo', 'Sample', '2.50', '#'],
      ['#', '#cy', 'Madeup', '0.00', '#'],
    ]);
  });

  test.each([
    ['cy - Ada Example', ['0.00', '0.00', '4.00']],
    ['cy Ada Example', ['0.00', '0.00', '4.00']],
    ['Ada Example', ['', '0.00', '']],
  ])('only a user name tells two namesakes apart: %s', async (person, expected) => {
    const run = await markClass(
      { [`73-5 - ${person} - 2 févr. 2030 21h26/laplace.ts`]: worth(8) },
      gradebook.replace('Madeup,Cy', 'Example,Ada'),
    );
    expect(run.column(LAB)).toEqual(expected);
    expect(run.submissions[0].handedInAt).toBe('2030-02-02T21:26:00');
  });
});

describe('Blackboard', () => {
  const stem = (user, day) => `Lab_3_${user}_attempt_2030-10-0${day}-09-04-00`;
  const receipt = (name, pairs) =>
    `Name: ${name}\r\nAssignment: Lab_3\r\n\r\nFiles:\r\n` +
    pairs.map(([from, to]) => `\tOriginal filename: ${from}\r\n\tFilename: ${to}\r\n`).join('\r\n');
  const files = {
    [`${stem('20301', 1)}_laplace.ts`]: worth(1),
    [`${stem('20301', 2)}_lap2f1c.ts`]: worth(2),
    [`${stem('20301', 2)}.txt`]: receipt('Ada Example (20301)', [
      ['laplace.ts', `${stem('20301', 2)}_lap2f1c.ts`],
    ]),
    [`${stem('b_sample', 1)}_laplace.ts`]: worth(3),
    [`${stem('cy', 1)}.txt`]: receipt('Cy Madeup (cy)', [
      ['laplace.ts', `${stem('b_sample', 1)}_laplace.ts`],
    ]),
  };
  const LAB = 'Lab 3 [Total Pts: 200 Score] |77';
  const gradebook = lines(
    `Last Name,First Name,Username,Student ID,Last Access,Total [Total Pts: up to 210 Score] |75,Essay [Total Pts: 10 Score] |76,${LAB}`,
    'Example,Ada,20301,9,,7,7,Needs Grading',
    'Sample,Bo,b_sample,20301,,,,Needs Grading',
    'Madeup,Cy,cy,,,,,Needs Grading',
    'Dummy,Di,di,,,,,Needs Grading',
    'Mock,Eli,eli,,,,,',
  );

  test('each user name is a student, and a receipt claims no one else’s file', async () => {
    const run = await markClass(files);
    expect([run.layout, run.marks]).toEqual([
      'blackboard',
      [
        ['20301', 'Ada Example', 2],
        ['b_sample', 'b_sample', 3],
        ['cy', 'Cy Madeup', 0],
      ],
    ]);
    expect(run.submissions[0].handedInAt).toBe('2030-10-02T09:04:00');
    expect(run.flagsOf('cy')).toEqual(['files-not-in-download']);
  });

  test('the gradebook is filled in from its tab-separated UTF-16 export', async () => {
    const run = await markClass(files, iconv.encode(gradebook.replaceAll(',', '\t'), 'utf-16'));
    expect(run.table[0]).toEqual(['Last Name', 'First Name', 'Username', 'Student ID', LAB]);
    expect(run.column(LAB)).toEqual(['4.00', '6.00', '0.00', '', '0.00']);
  });

  test('a column that shows percentages is refused', async () => {
    const sheet = gradebook.replace('200 Score', '200 Percentage');
    await expect(markClass(files, sheet)).rejects.toMatchObject({ key: 'gradebook.notAScore' });
  });
});

describe('folders', () => {
  test('class repositories are matched by login, and named by identifier', async () => {
    const run = await markClass(
      { 'lab-3-made-up-x/laplace.ts': worth(1), 'lab-3-x/laplace.ts': worth(2) },
      lines(
        'identifier,github_username,github_id,name',
        'Ada Example,Made-Up-X,1,',
        'Bo Sample,x,2,bobo',
        'Cy Madeup,,,',
      ),
    );
    expect(run.marks).toEqual([
      ['Cy Madeup', 'Cy Madeup', 0],
      ['lab-3-made-up-x', 'Ada Example', 1],
      ['lab-3-x', 'Bo Sample', 2],
    ]);
  });

  const roster = lines(
    'id,name,group',
    'ada,Ada Example,Red',
    'bo,Bo Sample,Red',
    'cy,Cy Madeup,Blue',
  );
  const gradesIn = ({ grades }) =>
    grades.slice(1).map((row) => [row[0], row[3], row.at(-1)].join());

  test.each(['red', 'lab-3-red'])('grades.csv has a row for each member of %s', async (folder) => {
    const run = await markClass({ [`${folder}/laplace.ts`]: worth(7) }, roster);
    expect(gradesIn(run)).toEqual(['cy,0,', `ada,7,${folder}`, `bo,7,${folder}`]);
  });

  test('a member who may have handed in for the group spares the others a zero', async () => {
    const run = await markClass({ 'ada/laplace.ts': worth(7) }, roster);
    expect(gradesIn(run)).toEqual(['ada,7,', 'bo,,group-member', 'cy,0,']);
  });

  test.each([
    ['sample-v2', [null, 0]],
    ['x42', [null, null]],
  ])('work named %s leaves blank whoever may be its author', async (folder, expected) => {
    const files = { 'ada/laplace.ts': worth(1), [`${folder}/laplace.ts`]: worth(2) };
    const run = await markClass(files, roster.replace(/,\w+$/gm, ''));
    expect(run.marks.slice(1, 3).map(([, , score]) => score)).toEqual(expected);
  });

  test('a hint names only an exercise of the assignment', async () => {
    const { students } = await markClass({ 'ada/normale.ts': worth(1) });
    expect(students[0].notes[0].message).toContain('The nearest name is laplace.ts');
  });
});
