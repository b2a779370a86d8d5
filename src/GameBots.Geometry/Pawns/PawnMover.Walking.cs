namespace GameBots.Geometry;

internal sealed partial class PawnMover
{
    private const int MaxStrideAttempts = 4;

    private void Walk(ref PawnState pawn, float seconds, bool stopsAtLedges, ReadOnlySpan<Obstacle> obstacles, ref StepResult result)
    {
        if (pawn.StandingOn != Obstacle.Level)
        {
            Ride(ref pawn, obstacles);
        }
        else if (pawn.Velocity == Vector3.Zero && !IsBrushNear(pawn, obstacles))
        {
            return;
        }

        // No stride is so long that the steepest floor rises or falls by more than a step in it.
        var start = pawn.Location;
        var way = pawn.Velocity.AsVector2() * seconds;
        int strides = PartsOf(way.Length(), MathF.Max(1, physics.StepHeight * physics.WalkableNormalZ));
        int taken = 0;
        for (; taken < strides && pawn.IsOnGround && !result.StoppedAtLedge; taken++)
        {
            if (pawn.FloorNormal.Z < 1 || !TryLevelStride(ref pawn, way / strides, obstacles))
            {
                Stride(ref pawn, way / strides, stopsAtLedges, obstacles, ref result);
            }
        }

        if (result.StoppedAtLedge)
        {
            pawn.Velocity = Vector3.Zero;
        }
        else if (result.HitWall || result.BumpedId != 0)
        {
            // As in the game, a blocked pawn's velocity is what it achieved.
            pawn.Velocity = new Vector3(Capped((pawn.Location - start).AsVector2() * (strides / (seconds * taken)), pawn.Velocity.Length()), 0);
        }

        if (!pawn.IsOnGround && taken < strides)
        {
            Fly(ref pawn, Vector2.Zero, 0, seconds * (strides - taken) / strides, obstacles, ref result);
        }
    }

    private bool IsBrushNear(in PawnState pawn, ReadOnlySpan<Obstacle> obstacles)
    {
        var body = Box.Around(pawn.Location, new Vector3(physics.Radius, physics.Radius, physics.HalfHeight + 1));
        foreach (ref readonly var obstacle in obstacles)
        {
            if (obstacle.Shape is not null && obstacle.Bounds.Touches(body))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Carries a pawn with the brush under it, as far as the level lets it go.</summary>
    private void Ride(ref PawnState pawn, ReadOnlySpan<Obstacle> obstacles)
    {
        var carry = LocationOf(pawn.StandingOn, obstacles, pawn.BrushLocation) - pawn.BrushLocation;
        if (carry == Vector3.Zero)
        {
            return;
        }

        float half = HalfHeightOf(pawn), distance = carry.AsVector2().Length(), radius = physics.Radius;
        Gather(pawn.Location, distance, MathF.Min(carry.Z, 0) - half, MathF.Max(carry.Z, 0) + half, []);
        Section.Cut(-half, physics.StepHeight - half, half - Tolerance.Inset);
        var position = Section.Slide(Vector2.Zero, carry.AsVector2(), radius, out _);
        float rise = carry.Z > 0
            ? MathF.Max(0, _surroundings.FindCeiling(position, radius, 0, half + carry.Z) - half)
            : MathF.Max(carry.Z, MathF.Min(0, _surroundings.FindFloor(position, radius, carry.Z - half, 0).Height + half));
        pawn.Location += new Vector3(position, rise);
        pawn.BrushLocation += carry;
    }

    /// <summary>Sweeps the part of the body above step height across, then sets the whole down on what is there.</summary>
    private void Stride(ref PawnState pawn, Vector2 way, bool stopsAtLedges, ReadOnlySpan<Obstacle> obstacles, ref StepResult result)
    {
        float radius = physics.Radius, half = HalfHeightOf(pawn), distance = way.Length();
        float feet = -half, knee = feet + physics.StepHeight + Tolerance.Level, deepest = feet - physics.StepHeight - Tolerance.Level;
        Gather(pawn.Location, distance, deepest, half + physics.StepHeight, obstacles);
        Section.Cut(feet + Tolerance.Inset, knee, half - Tolerance.Inset);
        var start = Section.PushOut(Vector2.Zero, radius);
        if (start.LengthSquared() > 1)
        {
            // Pushed out of what was gathered; the stride waits for the next tick.
            (pawn.Location, start, way) = (pawn.Location + new Vector3(start, 0), Vector2.Zero, Vector2.Zero);
            Gather(pawn.Location, 0, deepest, half + physics.StepHeight, obstacles);
        }

        for (int attempt = 0; attempt < MaxStrideAttempts; attempt++)
        {
            var end = Section.Slide(start, way, radius, out var wall);
            result.Record(wall);
            var floor = _surroundings.FindFloor(end, radius, deepest, knee);
            float rise = floor.Height - feet;
            bool isSteep = floor.Exists && floor.Normal.Z < physics.WalkableNormalZ, isSupported = floor.Exists;
            if (isSteep)
            {
                float footing = feet - pawn.SteepRise;
                var beneath = _surroundings.FindFloor(end, radius, deepest - MathF.Min(0, pawn.SteepRise), knee, physics.WalkableNormalZ);
                var downhill = Flatten(floor.Normal);
                bool climbs = rise > Tolerance.Level || (beneath.Exists && Vector2.Dot(end - start, downhill) < 0);
                if (climbs && !IsBevel(pawn.Location, end, floor, footing, obstacles))
                {
                    // A slope too steep to climb is a wall. Try again, to the point at its foot.
                    result.Record(new WallContact(0, downhill, floor.Normal.Z, floor.Owner, IsPawn: false));
                    float excess = floor.Height - (beneath.Exists ? beneath.Height : feet);
                    float back = excess * floor.Normal.Z / floor.Normal.AsVector2().Length() + Tolerance.Skin;
                    way = Capped(end - start + downhill * back, distance);
                    Gather(pawn.Location, distance, deepest, half + physics.StepHeight, obstacles);
                    continue;
                }

                isSupported = climbs || beneath.Height >= footing - physics.StepHeight - Tolerance.Level;
                Gather(pawn.Location, distance, deepest, half + physics.StepHeight, obstacles);
            }

            if (!isSupported)
            {
                (result.StoppedAtLedge, result.LeftLedge) = stopsAtLedges && way != Vector2.Zero ? (true, false) : (false, true);
                if (result.LeftLedge)
                {
                    pawn.Location += new Vector3(end, 0);
                    pawn.Launch(pawn.Velocity);
                }

                return;
            }

            float head = half + rise - Tolerance.Inset;
            if (rise > Tolerance.Level && _surroundings.FindCeiling(end, radius, knee, head) < head)
            {
                // There is no room on the step, so it is a wall.
                Section.Cut(feet + Tolerance.Inset, feet + Tolerance.Inset, half - Tolerance.Inset);
                continue;
            }

            pawn.Location += new Vector3(end, MathF.Abs(rise) > 1e-3f ? rise : 0);
            pawn.SteepRise = isSteep ? pawn.SteepRise + rise : 0;
            StandOn(ref pawn, floor, obstacles);
            return;
        }

        result.Record(new WallContact(0, -Flatten(pawn.Velocity), 0, Obstacle.Level, IsPawn: false));
    }

    /// <summary>Most strides are over a level floor with nothing in the way, which a much smaller part of the level can show.</summary>
    private bool TryLevelStride(ref PawnState pawn, Vector2 way, ReadOnlySpan<Obstacle> obstacles)
    {
        float half = HalfHeightOf(pawn);
        GatherAlong(pawn.Location, way, -half, half, obstacles);
        if (_surroundings.MayTouch(way, physics.Radius, Tolerance.Inset - half, half))
        {
            return false;
        }

        var floor = _surroundings.FindFloor(way, physics.Radius, -half - Tolerance.Level, Tolerance.Inset - half);
        if (floor.Normal.Z < physics.WalkableNormalZ || MathF.Abs(floor.Height + half) > 1e-3f)
        {
            return false;
        }

        pawn.Location += new Vector3(way, 0);
        pawn.SteepRise = 0;
        StandOn(ref pawn, floor, obstacles);
        return true;
    }

    /// <summary>Whether a steep face is only the front of a step: it ends in a floor within step height of the last one.</summary>
    private bool IsBevel(Vector3 origin, Vector2 position, Contact face, float footing, ReadOnlySpan<Obstacle> obstacles)
    {
        float highest = footing + physics.StepHeight + Tolerance.Level;
        Gather(origin, position.Length() + physics.StepHeight, face.Height, highest + 1, obstacles);

        // Follow the face up in short moves, since a rounded edge changes its slope on the way.
        float stride = physics.StepHeight / 16;
        for (int i = 0; i < 16; i++)
        {
            position -= Flatten(face.Normal) * stride;
            face = _surroundings.FindFloor(position, physics.Radius, face.Height - Tolerance.Level, highest);
            if (!face.Exists || _surroundings.FindCeiling(position, physics.Radius, highest, highest + 1) <= highest)
            {
                return false;
            }

            if (face.Normal.Z >= physics.WalkableNormalZ)
            {
                return true;
            }
        }

        return false;
    }
}
