import type { Count, Placeholders, Tags, Values } from '../placeholders.js';

type TagsOf<Text extends string, Tag> = [Tag] extends [never] ? never : Tags<Text>;

/** A `Value` for each placeholder, and a `Tag` for each tag unless that is `never`. */
type RichValues<Text extends string, Value, Tag> = [
  Placeholders<Text> | TagsOf<Text, Tag>,
] extends [never]
  ? [values?: Values]
  : [
      values: Values &
        Record<Placeholders<Text> & string, Value> &
        Record<TagsOf<Text, Tag> & string, Tag>,
    ];

/** The functions for rich text in a framework whose tags are not plain functions. */
export interface TemplateRichFunctions<Result, Value, Tag> {
  /** A message with tags, for the component `Rich`. */
  __r: <Text extends string>(msgid: Text, ...values: RichValues<Text, Value, Tag>) => Result;
  /** `__r` with a plural and a count. */
  __nr: <One extends string, Many extends string>(
    msgid: One,
    plural: Many,
    count: Count,
    ...values: RichValues<One | Many, Value, Tag>
  ) => Result;
  /** `__r` with a msgctxt. */
  __pr: <Text extends string>(
    msgctxt: string,
    msgid: Text,
    ...values: RichValues<Text, Value, Tag>
  ) => Result;
  /** `__nr` with a msgctxt. */
  __npr: <One extends string, Many extends string>(
    msgctxt: string,
    msgid: One,
    plural: Many,
    count: Count,
    ...values: RichValues<One | Many, Value, Tag>
  ) => Result;
}
