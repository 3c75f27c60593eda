import type { Command } from 'commander';
import { isOpen } from '../design/review/comments.ts';
import { commentCountWords, signatureWords, statusWords, subjectWords } from '../report/review/comment-words.ts';
import { designCommand } from './design-command.ts';
import { readDesign } from './io.ts';
import { print, printJson } from './print.ts';

const indented = (text: string) => text.replace(/^/gm, '    ');

export const commentsCommand = (): Command =>
  designCommand('comments', "list a design's open comments")
    .option('--all', 'list the resolved ones too')
    .action(async (path: string, { all, json }: { all?: boolean; json?: boolean }) => {
      const { items, comments = [] } = await readDesign(path);
      const listed = comments
        .map((comment, k) => ({ number: k + 1, ...comment }))
        .filter((each) => all ?? isOpen(each));
      if (json) return printJson({ comments: listed });
      print(commentCountWords(comments));
      for (const comment of listed) {
        print(`\n${comment.number}. ${subjectWords(items, comment)} · ${statusWords(comment)}`);
        for (const message of [comment, ...(comment.replies ?? [])]) {
          print(`  ${signatureWords(message)}\n${indented(message.text)}`);
        }
      }
    });
