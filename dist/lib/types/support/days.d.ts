/** Whether the text is a date of the form 2027-03-01. Dates of that form compare as text. */
export declare function isDay(text: string): boolean;
export declare function daysAfter(day: string, count: number): string;
