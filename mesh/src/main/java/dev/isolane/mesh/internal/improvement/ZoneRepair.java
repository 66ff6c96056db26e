package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.internal.edit.Editor;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.edit.Zone;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** The work of one stage on one zone: its bad tets, and then again those that changed. One thread's scratch. */
final class ZoneRepair {
    private static final int MOST_ROUNDS = 12;

    /** Detours for tets of one severity end after so many in vain, and each that pays earns a few more. */
    private static final int PATIENCE = 16;

    private static final int REWARD = 3;

    private final Schedule schedule;
    private final Editor editor;
    private final Simplices tets;
    private final Stage stage;
    private final ShapeRules rules;
    private final Referee referee;
    private final Ratings ratings;
    private final Repair repair;
    private int detoursLeft;
    /** By severity, so that the hopeless tets of a thin wedge do not use up the patience for the others. */
    private final int[] patience = new int[Ratings.MOST_SEVERE + 1];

    ZoneRepair(Schedule schedule, Editor editor, ShapeRules rules, Referee referee) {
        this.schedule = schedule;
        this.editor = editor;
        this.tets = editor.mesh().tets;
        this.stage = rules.stage;
        this.rules = rules;
        this.referee = referee;
        this.ratings = referee.ratings;
        this.repair = new Repair(editor, new TrialCosts(editor, ratings), rules, referee);
    }

    void run(Zone zone) {
        referee.missesLeft = schedule.misses.takeFor(zone);
        referee.unusableLeft = schedule.unusable.takeFor(zone);
        referee.kept = 0;
        referee.volumes.open(zone);
        detoursLeft = schedule.detours.takeFor(zone);
        Arrays.fill(patience, stage.loosens() ? 2 * PATIENCE : PATIENCE);
        int[] pending = zone.items.toIntArray();
        for (int round = 0; round < MOST_ROUNDS && pending.length > 0; round++) {
            for (int tet : inWorkingOrder(pending)) {
                schedule.job.checkCancelled(Schedule.STAGE);
                workOn(tet, zone);
            }
            pending = referee.changed.toArray();
            referee.changed.clear();
        }
        schedule.misses.giveBack(referee.missesLeft);
        schedule.unusable.giveBack(referee.unusableLeft);
        schedule.detours.giveBack(detoursLeft);
        referee.volumes.close();
        schedule.kept.addAndGet(referee.kept);
    }

    private void workOn(int tet, Zone zone) {
        if (!isDue(tet)) {
            return;
        }
        if (!editor.hasRoom() || !isWellWithin(tet)) {
            zone.leftOver.add(tet);
        } else if (!repair.directly(tet) && isDue(tet) && detoursLeft > 0) {
            tryHarder(tet);
        }
    }

    private void tryHarder(int tet) {
        int severity = ratings.severity(tet);
        if (patience[severity] == 0 || isInFilm(tet)) {
            return;
        }
        detoursLeft--;
        referee.relief = 0;
        repair.makeRoom(tet);
        if (isDue(tet)) {
            repair.byDetour(tet);
        }
        patience[severity] += referee.relief > 0 ? REWARD : -1;
    }

    private boolean isDue(int tet) {
        return ratings.badness(tet) > stage.sharpness;
    }

    private boolean isWellWithin(int tet) {
        for (int corner = 0; corner < 4; corner++) {
            if (!editor.holdsStar(tets.node(tet, corner))) {
                return false;
            }
        }
        return true;
    }

    private boolean isInFilm(int tet) {
        return Arrays.stream(tets.nodes(tet)).allMatch(rules::isInFilm);
    }

    /** The mesh's own order is kind to the cache, but the limited detours go to the worst tets first. */
    private int[] inWorkingOrder(int[] pending) {
        int[] due = Arrays.stream(pending).filter(this::isDue).toArray();
        if (stage.takesDetours()) {
            IntArrays.stableSort(due, (one, other) -> Double.compare(ratings.badness(other), ratings.badness(one)));
        }
        return due;
    }
}
