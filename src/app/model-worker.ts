import '../search/device/hide-node';
import { embeddingWorker } from '../search/device/embedding-worker';
import { serve } from '../search/threads/thread';
import { speechWorker } from '../voice/whisper/speech-worker';

// The on-device models share one bundle, so that their runtime ships once. A worker loads only the one it is asked for.
serve(() => ({ ...embeddingWorker(), ...speechWorker() }));
