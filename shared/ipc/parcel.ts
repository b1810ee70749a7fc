/**
 * A value on its way between the page and the preload. Electron's context bridge walks a plain object property by
 * property, which is slow for a project of many charts; a Map it clones whole, with all that is in it.
 */
export type Parcel<Value> = Map<'contents', Value>;

export const packed = <Value>(value: Value): Parcel<Value> => new Map([['contents', value]]);

export const unpacked = <Value>(parcel: Parcel<Value>): Value => parcel.get('contents') as Value;
