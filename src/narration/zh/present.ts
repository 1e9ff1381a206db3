import type { Catalogue } from '../catalogue.ts';

export const present: Catalogue['present'] = {
  tools: '演示工具',
  leave: '退出',
  fullScreen: '全屏',
  code: '代码',
  timeline: '时间线',
  addNote: '添加备注',
  editNote: '编辑备注',
  note: '备注',
  noteHelp: '备注随链接一起分享。演示时，它们就是导览的各站。',
  tour: '导览',
  stopOf: (stop, count) => `备注 ${stop} / ${count}`,
  stops: (count) => `${count} 条备注`,
  nextStopAt: (step) => `下一条备注在第 ${step} 步。`,
  tourOver: '这一步之后没有备注了。',
  previousNote: '上一条备注',
  nextNote: '下一条备注',
  clickerFollows: '翻页笔逐条跳转',
  openInFull: '在 Siftline 中打开',
};
