const ELEMENT_TYPES = { bytea: 17, text: 25 };
const HEADER_BYTES = 20;
const NULL_LENGTH = -1;

/**
 * A parameter for `$1::text[]` or `$1::bytea[]`, in the binary form that PostgreSQL's `array_recv`
 * reads. Nothing is escaped or written in hex, so a long value is copied once.
 */
export function binaryArray(
  type: keyof typeof ELEMENT_TYPES,
  elements: (string | Uint8Array | null)[],
): Buffer {
  const size = elements.reduce((sum, each) => sum + 4 + Buffer.byteLength(each ?? ''), 0);
  const array = Buffer.allocUnsafe(HEADER_BYTES + size);
  let end = 0;
  // Dimensions, whether nulls may occur, the type, then the length and the first index.
  for (const field of [1, 1, ELEMENT_TYPES[type], elements.length, 1])
    end = array.writeInt32BE(field, end);

  for (const element of elements) {
    const length = element === null ? NULL_LENGTH : Buffer.byteLength(element);
    end = array.writeInt32BE(length, end);
    if (element === null) continue;
    if (typeof element === 'string') array.write(element, end);
    else array.set(element, end);
    end += length;
  }
  return array;
}
