//! The microphone, through the Web Audio API. Only a page's own thread may open one, so this is a module of its
//! own, a few kilobytes with no engine in it. It never sees a sample: the AudioWorklet posts them to the worker.

#![cfg(target_arch = "wasm32")]

use std::cell::Cell;

use js_sys::{Array, Function, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    AudioContext, AudioContextState, AudioWorkletNode, AudioWorkletNodeOptions, ChannelCountMode, MediaStream,
    MediaStreamAudioSourceNode, MediaStreamConstraints, MediaStreamTrack, MediaStreamTrackState, MediaTrackConstraints,
    MessageChannel, MessagePort,
};

/// The name that `www/src/engine/capture.worklet.ts` registers.
const PROCESSOR: &str = "capture";

/// An open microphone. Freeing it releases the device.
#[wasm_bindgen]
pub struct Microphone {
    context: Context,
    track: Track,
    source: MediaStreamAudioSourceNode,
    node: Option<AudioWorkletNode>,
}

thread_local! {
    /// The last context that worked, suspended. Chromium never frees a closed one that has had a worklet.
    static SPARE: Cell<Option<Context>> = const { Cell::new(None) };
}

/// Closes on drop, so that no failure half way through opening leaves the audio device running.
struct Context(AudioContext);

/// Stops on drop, which turns the browser's recording light off.
struct Track(MediaStreamTrack);

impl Context {
    /// At the device's own rate, because Firefox refuses a microphone in a context of another.
    fn take() -> Result<Self, JsValue> {
        let spare = SPARE.take().filter(|spare| spare.0.state() != AudioContextState::Closed);
        spare.map_or_else(|| AudioContext::new().map(Self), Ok)
    }

    fn keep(self) {
        if !contexts_go_stale() {
            let _ = self.0.suspend();
            SPARE.set(Some(self));
        }
    }

    /// Whether opening the track has changed the device's rate under this context, as a Bluetooth headset does.
    fn is_stale_for(&self, track: &Track) -> bool {
        let rate = Reflect::get(&track.0.get_settings(), &"sampleRate".into()).ok().and_then(|rate| rate.as_f64());
        contexts_go_stale() && rate.is_some_and(|rate| rate != f64::from(self.0.sample_rate()))
    }

    /// Starts at once, unlike an `async fn`.
    fn load(&self, worklet_url: &str) -> Result<impl Future<Output = Result<(), JsValue>> + use<>, JsValue> {
        let _ = self.0.resume();
        let loading = JsFuture::from(self.0.audio_worklet()?.add_module(worklet_url)?);
        Ok(async {
            loading.await.map(drop).map_err(|_| {
                let error = js_sys::Error::new("The microphone's worklet could not be loaded.");
                error.set_name("WorkletError");
                error.into()
            })
        })
    }
}

/// Safari's contexts do not follow a change of the audio device, and may not wake after the background. It is the
/// browser with an audio session.
fn contexts_go_stale() -> bool {
    web_sys::window().is_some_and(|window| Reflect::has(&window.navigator(), &"audioSession".into()) == Ok(true))
}

impl Drop for Context {
    fn drop(&mut self) {
        let _ = self.0.close();
    }
}

impl Drop for Track {
    fn drop(&mut self) {
        self.0.set_onended(None);
        self.0.stop();
    }
}

#[wasm_bindgen]
impl Microphone {
    /// Makes the audio context ahead of the first attempt, whose tap it would hold up. It opens no microphone.
    pub fn prepare() {
        if !contexts_go_stale() {
            let _ = Context::take().map(Context::keep);
        }
    }

    /// Opens the chosen device, or the default one if that is gone. Rejects with getUserMedia's exception, or with
    /// a `WorkletError` if the worklet's script cannot be loaded.
    pub async fn open(worklet_url: String, device_id: Option<String>) -> Result<Microphone, JsValue> {
        // Both start before the first wait. iOS starts audio only inside a tap, and outside one it asks for the
        // microphone again after a minute's pause.
        let mut context = Context::take()?;
        let worklet = context.load(&worklet_url)?;
        let stream = request_stream(device_id.as_deref()).await?;
        let track = Track(stream.get_audio_tracks().get(0).unchecked_into());
        worklet.await?;
        if context.is_stale_for(&track) {
            // A page that is capturing needs no tap to start it.
            context = Context::take()?;
            context.load(&worklet_url)?.await?;
        }
        let source = context.0.create_media_stream_source(&stream)?;
        Ok(Microphone { context, track, source, node: None })
    }

    /// Starts the flow of mono samples, and returns the port that delivers them.
    pub fn connect(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "() => void")] on_unplugged: &Function,
    ) -> Result<MessagePort, JsValue> {
        let options = AudioWorkletNodeOptions::new();
        options.set_channel_count(1);
        options.set_channel_count_mode(ChannelCountMode::Explicit);
        let node = AudioWorkletNode::new_with_options(&self.context.0, PROCESSOR, &options)?;
        let channel = MessageChannel::new()?;
        node.port()?.post_message_with_transferable(&JsValue::NULL, &Array::of1(&channel.port1()))?;
        self.source.connect_with_audio_node(&node)?;
        // Safari runs only nodes that lead to the speakers. This one's output is silence.
        node.connect_with_audio_node(&self.context.0.destination())?;
        // The permission prompt can suspend the context again.
        let _ = self.context.0.resume();
        self.track.0.set_onended(Some(on_unplugged));
        self.node = Some(node);
        Ok(channel.port2())
    }

    /// Frees a microphone that has delivered samples, and keeps its context for the next one.
    pub fn finish(self) {
        let _ = self.source.disconnect();
        if let Some(node) = self.node {
            let _ = node.port().and_then(|port| port.post_message(&JsValue::NULL));
            let _ = node.disconnect();
        }
        self.context.keep();
    }

    /// False for the dead track that iOS hands back after a tab switch.
    #[wasm_bindgen(getter, js_name = isLive)]
    pub fn is_live(&self) -> bool {
        self.track.0.ready_state() == MediaStreamTrackState::Live
    }

    /// The rate of the samples, in hertz.
    #[wasm_bindgen(getter)]
    pub fn rate(&self) -> f32 {
        self.context.0.sample_rate()
    }

    /// The device that was opened.
    #[wasm_bindgen(getter, js_name = deviceId)]
    pub fn device_id(&self) -> String {
        self.track.0.get_settings().get_device_id().unwrap_or_default()
    }

    /// The device's name.
    #[wasm_bindgen(getter)]
    pub fn label(&self) -> String {
        self.track.0.label()
    }
}

async fn request_stream(device_id: Option<&str>) -> Result<MediaStream, JsValue> {
    let is_gone = |error: &JsValue| {
        Reflect::get(error, &"name".into()).is_ok_and(|name| name == "OverconstrainedError" || name == "NotFoundError")
    };
    match request_device(device_id).await {
        Err(error) if device_id.is_some() && is_gone(&error) => request_device(None).await,
        outcome => outcome,
    }
}

async fn request_device(device_id: Option<&str>) -> Result<MediaStream, JsValue> {
    let audio = MediaTrackConstraints::new();
    // These eat weak first and last consonants.
    audio.set_echo_cancellation(&JsValue::FALSE);
    audio.set_noise_suppression(&JsValue::FALSE);
    audio.set_auto_gain_control(&JsValue::FALSE);
    if let Some(id) = device_id {
        // Browsers overrule a mere preference with the device in their own settings.
        let exact = js_sys::Object::new();
        Reflect::set(&exact, &"exact".into(), &id.into())?;
        audio.set_device_id(&exact);
    }
    let constraints = MediaStreamConstraints::new();
    constraints.set_audio(&audio);
    let devices = web_sys::window().ok_or("only a page can open the microphone")?.navigator().media_devices()?;
    Ok(JsFuture::from(devices.get_user_media_with_constraints(&constraints)?).await?.unchecked_into())
}
