package dev.isolane.mesh.distance;

/** Decides which rooms of an assembly are solid, and so which of its panels are boundary. */
final class Filling {
    /**
     * A room is a cavity if more than this share of its walls faces into it. All of a sound cavity's do, and half of
     * those of a body that shares each wall with a neighbour.
     */
    private static final double CAVITY = 0.75;

    private final int[] members;
    private final Rooms rooms;
    private final Panels panels;
    private final DoubledPanels doubled;
    private final int outside;

    /** 1 if most of the assembly's outer area faces outwards, and -1 if it is inside out or itself a cavity. */
    private final int direction;

    private final boolean[] solid;

    Filling(Assembly assembly, Rooms rooms, Panels panels, DoubledPanels doubled) {
        this.members = assembly.members;
        this.rooms = rooms;
        this.panels = panels;
        this.doubled = doubled;
        outside = rooms.outside();
        direction = outwardLead() < 0 ? -1 : 1;
        solid = solidRooms();
    }

    private double outwardLead() {
        double lead = 0;
        for (int member = 0; member < members.length; member++) {
            int outwards = (rooms.inFront(member) == outside ? 1 : 0) - (rooms.behind(member) == outside ? 1 : 0);
            lead += outwards * doubled.copies(members[member]) * panels.lead(members[member]);
        }
        return lead;
    }

    private boolean[] solidRooms() {
        boolean[] filled = new boolean[rooms.count()];
        double[] facingIn = new double[rooms.count()];
        for (int member = 0; member < members.length; member++) {
            int front = rooms.inFront(member);
            int back = rooms.behind(member);
            int facing = direction * doubled.copies(members[member]);
            // The outer skin has something behind it, and so has each side of a wall that is stored back to back.
            if (front == outside || back == outside || facing == 0) {
                filled[front] = true;
                filled[back] = true;
            } else {
                facingIn[facing > 0 ? front : back] += panels.area(members[member]);
            }
        }
        for (int room = 0; room < filled.length; room++) {
            filled[room] |= facingIn[room] <= CAVITY * rooms.wallArea(room);
        }
        filled[outside] = false;
        return filled;
    }

    /** Returns 1 for a member that is boundary as it faces, -1 for one that must be turned, and 0 for a wall. */
    int copies(int member) {
        int front = rooms.inFront(member);
        int back = rooms.behind(member);
        if (front == outside && back == outside) {
            // A loose flap bounds nothing, but the part should be known as open.
            return doubled.copies(members[member]);
        }
        return direction * ((solid[back] ? 1 : 0) - (solid[front] ? 1 : 0));
    }
}
