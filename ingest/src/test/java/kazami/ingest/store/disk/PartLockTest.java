package kazami.ingest.store.disk;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class PartLockTest {
    @Test
    void aPartKeepsOutOnlyItselfAndTheWholeWhichLaterPartsWaitFor(@TempDir Path folder) throws Exception {
        PartLock lock = new PartLock(folder.resolve("lock"));
        List<String> done = new CopyOnWriteArrayList<>();
        ExecutorService others = Executors.newCachedThreadPool();
        CountDownLatch wholeWaits = new CountDownLatch(1);
        CountDownLatch laterWaits = new CountDownLatch(1);
        List<Future<?>> waiting = lock.part("a", () -> {}, () -> {
            CompletableFuture.runAsync(
                            () -> Parallel.unchecked(() -> {
                                lock.ifPartFree("a", () -> done.add("a again"));
                                lock.ifWholeFree(() -> done.add("the whole too soon"));
                                return lock.part("b", () -> {}, () -> done.add("b"));
                            }),
                            others)
                    .join();
            Future<?> whole = others.submit(() -> lock.whole(wholeWaits::countDown, () -> done.add("whole")));
            Uninterruptibles.awaitUninterruptibly(wholeWaits);
            Future<?> later = others.submit(() -> lock.part("c", laterWaits::countDown, () -> done.add("c")));
            Uninterruptibles.awaitUninterruptibly(laterWaits);
            lock.part("inner", () -> {}, () -> done.add("inner"));
            return List.of(whole, later);
        });
        for (Future<?> one : waiting) {
            one.get();
        }
        others.shutdown();
        assertThat(done).containsExactly("b", "inner", "whole", "c");
    }
}
