import { inertLine } from '../../core/common/text';
import { list } from '../commands/list';
import { chapters, coursePosition } from '../course/catalogue';
import type { CourseOptions } from '../course/course';
import { COURSE_FLAGS } from './flags';
import { EXIT, type Subcommand } from './subcommand';
import { colours, print } from './terminal';

export const listCommand: Subcommand<CourseOptions & { json?: boolean }> = {
  name: 'list',
  flags: [...COURSE_FLAGS, 'json'],
  async run(_operands, flags, { say }) {
    const exercises = list(flags);
    if (flags.json) {
      print(JSON.stringify(exercises, null, 2));
      return EXIT.done;
    }
    const topics = Object.keys(chapters());
    exercises.sort((left, right) => coursePosition(left.id) - coursePosition(right.id));
    const width = Math.max(...exercises.map(({ id }) => id.length));
    for (const topic of new Set([...topics, ...exercises.map((one) => one.topic)])) {
      const members = exercises.filter((one) => one.topic === topic);
      if (members.length === 0) continue;
      const isOwn = topic !== undefined && !topics.includes(topic);
      print(colours.bold(isOwn ? inertLine(topic) : say(`terminal.topic.${topic ?? 'other'}`)));
      for (const { id, title, difficulty } of members) {
        const level = difficulty
          ? `  ${colours.dim(say('terminal.difficulty', { difficulty }))}`
          : '';
        print(`  ${id.padEnd(width)}  ${inertLine(title)}${level}`);
      }
    }
    return EXIT.done;
  },
};
