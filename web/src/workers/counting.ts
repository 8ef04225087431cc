/** Gives each function in LLVM's text a counter of its own. See `runtime/counting.c`. */

const FUNCTION = /^(define .*\{\n(?:[-\w$.]+:.*\n)?)([\s\S]*?)^\}/gm;
const BLOCK = /call void @__sanitizer_cov_trace_pc\(\).*/g;
const RETURN = /^ {2}ret /gm;

export function withOwnCounters(text: string): string {
  const counted = text.replace(FUNCTION, (_, head: string, body: string) => {
    const start = "  %minreq.own = alloca i32\n  store i32 0, ptr %minreq.own\n";
    const rest = body
      .replace(BLOCK, "call void @minreq_block(ptr %minreq.own)")
      .replace(RETURN, "  call void @minreq_leave(ptr %minreq.own)\n  ret ");
    return `${head}${start}${rest}}`;
  });
  return `${counted}\ndeclare void @minreq_block(ptr)\ndeclare void @minreq_leave(ptr)\n`;
}
