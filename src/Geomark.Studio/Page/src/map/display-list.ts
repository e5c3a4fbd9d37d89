// Draws what the server's DisplayListWriter has written.

export interface Box {
    x: number;
    y: number;
    width: number;
    height: number;
}

export interface Handle extends Box {
    id: string;
}

interface Paint {
    rule: CanvasFillRule;
    fill?: string;
    pen?: { color: string; width: number; cap: CanvasLineCap; join: CanvasLineJoin; dashes: number[]; dashOffset: number };
}

interface Words {
    size: number;
    isBold: boolean;
    isItalic: boolean;
    lines: (Box & { text: string; isRightToLeft: boolean })[];
}

interface Head {
    stepCount: number;
    paints: Paint[];
    texts: Words[];
    images: Box[];
    handles: Handle[];
}

export interface DisplayList extends Head {
    steps: Float32Array;
    bitmaps: ImageBitmap[];
}

const Step = { start: 0, lines: 1, curve: 2, close: 3, paint: 4, text: 5, image: 6, enter: 7, leave: 8, box: 9, stroke: 10, screen: 11 } as const;

export async function readDisplayList(buffer: ArrayBuffer): Promise<DisplayList> {
    const headLength = new DataView(buffer).getUint32(0, true);
    const head = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 4, headLength))) as Head;
    const steps = new Float32Array(buffer, 4 + headLength, head.stepCount);
    let offset = steps.byteOffset + steps.byteLength;
    const bitmaps = head.images.map(({ width, height }) => {
        const pixels = new Uint8ClampedArray(buffer, offset, 4 * width * height);
        offset += pixels.length;
        return createImageBitmap(new ImageData(pixels, width, height));
    });
    await Promise.all([...new Set(head.texts.map((words) => fontOf({ ...words, size: 12 })))].map((font) => document.fonts.load(font)));
    return { ...head, steps, bitmaps: await Promise.all(bitmaps) };
}

/** Draws what moves with the map on one canvas, and what belongs to the screen on another. */
export function drawDisplayList(list: DisplayList, onMap: CanvasRenderingContext2D, onScreen: CanvasRenderingContext2D): void {
    let context = onMap;
    let applied: Paint | undefined;
    let at = 0;
    const next = (): number => list.steps[at++] ?? 0;
    const nextPaint = (): Paint | undefined => {
        const paint = list.paints[next()];
        if (paint && paint !== applied) apply(context, paint);
        return (applied = paint);
    };

    while (at < list.steps.length) {
        const step = next();
        switch (step) {
            case Step.start:
            case Step.lines:
                for (let count = next(), index = 0; index < count; index++) {
                    if (index === 0 && step === Step.start) context.moveTo(next(), next());
                    else context.lineTo(next(), next());
                }
                break;
            case Step.curve:
                next();
                context.bezierCurveTo(next(), next(), next(), next(), next(), next());
                break;
            case Step.close:
                next();
                context.closePath();
                break;
            case Step.paint: {
                const paint = nextPaint();
                if (paint?.fill) context.fill(paint.rule);
                if (paint?.pen) context.stroke();
                context.beginPath();
                break;
            }
            case Step.text:
                write(context, list.texts[next()], nextPaint(), next(), next());
                break;
            case Step.image: {
                const bitmap = list.bitmaps[next()];
                if (bitmap) context.drawImage(bitmap, 0, 0);
                break;
            }
            case Step.enter:
                context.save();
                context.transform(next(), next(), next(), next(), next(), next());
                context.globalAlpha *= next();
                break;
            case Step.leave:
                context.restore();
                applied = undefined;
                break;
            case Step.box: {
                nextPaint();
                const [left, top, right, bottom] = [next(), next(), next(), next()];
                context.fillRect(Math.min(left, right), Math.min(top, bottom), Math.max(1, Math.abs(right - left)), Math.max(1, Math.abs(bottom - top)));
                break;
            }
            case Step.stroke:
                nextPaint();
                context.moveTo(next(), next());
                context.lineTo(next(), next());
                context.stroke();
                context.beginPath();
                break;
            case Step.screen:
                [context, applied] = [onScreen, undefined];
                break;
        }
    }
    for (const bitmap of list.bitmaps) bitmap.close();
}

function apply(context: CanvasRenderingContext2D, { fill, pen }: Paint): void {
    if (fill) context.fillStyle = fill;
    if (!pen) return;
    Object.assign(context, { strokeStyle: pen.color, lineWidth: pen.width, lineCap: pen.cap, lineJoin: pen.join, lineDashOffset: pen.dashOffset, miterLimit: 4 });
    context.setLineDash(pen.dashes);
}

function fontOf({ size, isBold, isItalic }: Words): string {
    return `${isItalic ? "italic " : ""}${isBold ? "bold " : ""}${size}px Inter, sans-serif`;
}

function write(context: CanvasRenderingContext2D, words: Words | undefined, paint: Paint | undefined, left: number, top: number): void {
    if (!words) return;
    context.font = fontOf(words);
    context.textAlign = "center";
    for (const { text, x, y, width, isRightToLeft } of words.lines) {
        context.direction = isRightToLeft ? "rtl" : "ltr";
        if (paint?.pen) context.strokeText(text, left + x + width / 2, top + y);
        if (paint?.fill) context.fillText(text, left + x + width / 2, top + y);
    }
}
