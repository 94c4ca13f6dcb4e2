// `npm run docs`: prints docs/exercises.md.
import { list } from '../commands/list';
import { chapters } from '../course/catalogue';
import { createWording } from '../host/wording';

const say = createWording('en');
const exercises = new Map(list().map((exercise) => [exercise.id, exercise]));

const sections = Object.entries(chapters()).map(([topic, ids]) => {
  const items = ids.map((id) => {
    const { title, kind, difficulty, exports: names } = exercises.get(id)!;
    const exported = names.map((name) => `\`${name}\``).join(', ');
    return `- [\`${id}\`](../exercises/${id}/statement.en.md): ${title} (${kind}; difficulty ${difficulty}; exports ${exported})`;
  });
  return `## ${say(`terminal.topic.${topic}`)}\n\n${items.join('\n')}`;
});

const head = `# The built-in exercises

There are ${exercises.size}, in the order of a course. Each id leads to its statement, and has its [kind](writing-exercises.md#kinds) and its difficulty, from 1 to 3, in brackets. \`npm run docs\` writes this page.`;

console.log([head, ...sections].join('\n\n'));
