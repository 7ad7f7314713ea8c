// A PulseAudio server of the test's own, with speakers and a microphone that a browser takes for real devices.

import { execFile, spawn } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { findProgram, temporaryFolder } from "./programs.ts";

export interface SoundServer {
  /** Leads a program to this server. */
  env: Record<string, string>;
  /** Plays a WAV file into the microphone. */
  say(wav: string): Promise<unknown>;
  /** The loudest sample, from 0 to 1, that the speakers have played since the last call. */
  takePeak(): number;
  close(): void;
}

export async function startSoundServer(): Promise<SoundServer> {
  const home = temporaryFolder();
  const socket = join(home, "socket");
  const own = { PULSE_SERVER: `unix:${socket}` };
  const env = { PATH: process.env.PATH, HOME: home, XDG_RUNTIME_DIR: home, ...own };
  const modules = [
    `module-native-protocol-unix socket=${socket} auth-anonymous=1`,
    // Without an output device, Firefox never starts an audio context.
    "module-null-sink sink_name=speakers rate=48000 norewinds=1",
    "module-null-sink sink_name=room rate=48000 norewinds=1",
    // Firefox does not list a monitor as a microphone.
    "module-remap-source source_name=microphone master=room.monitor",
  ];
  const options = ["-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no"];
  const loads = modules.map((module) => `--load=${module}`);
  const children = [spawn(findProgram("pulseaudio"), [...options, ...loads], { env, stdio: "ignore" })];
  const close = () => children.forEach((child) => child.kill());
  const run = (program: string, ...words: string[]) => promisify(execFile)(findProgram(program), words, { env });

  try {
    await expect(() => run("pactl", "set-default-source", "microphone")).toPass({ timeout: 60_000 });
    await run("pactl", "set-default-sink", "speakers");
  } catch (error) {
    close();
    throw error;
  }
  // One byte a sample, so that no piece ends in the middle of one.
  const format = ["--device=speakers.monitor", "--format=u8", "--channels=1", "--latency-msec=100"];
  const ear = spawn(findProgram("parec"), format, { env });
  children.push(ear);
  let peak = 0;
  ear.stdout.on("data", (samples: Buffer) => {
    for (const sample of samples) peak = Math.max(peak, Math.abs(sample - 128) / 128);
  });
  const takePeak = () => {
    const taken = peak;
    peak = 0;
    return taken;
  };
  return { env: own, say: (wav) => run("paplay", "--device=room", wav), takePeak, close };
}
