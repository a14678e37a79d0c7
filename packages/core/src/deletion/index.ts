export { deleteAttachment, deleteMessage, deleteThread } from './mail.ts';
export * from './owners.ts';
