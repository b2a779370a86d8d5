namespace GameBots.Arena;

internal enum Sound
{
    Footstep,
    Jump,
    Landing,
    Pain,
    Pickup,
    Shot,
    Explosion,
}

/// <summary>The sounds that a bot has heard. Each waits for the next batch, and is not heard again for a second after it.</summary>
internal sealed class Ears(ArenaPlayer player)
{
    private const int Capacity = 50;
    private const string PawnClass = "GameBots2004.GBxPawn";

    private readonly List<Heard> _heard = new(Capacity);

    public static void Spread(ArenaGame game, ArenaPlayer source, Sound sound) => Spread(game, source, PawnClass, sound, source);

    /// <summary>Walls do not stop a sound.</summary>
    public static void Spread(ArenaGame game, Actor source, string sourceClass, Sound sound, ArenaPlayer? maker)
    {
        float range = game.Options.HearingRange / (sound is Sound.Shot or Sound.Explosion ? 1 : 3);
        foreach (var listener in game.Roster.Players)
        {
            if (listener.IsAlive && listener.Connection is not null && (listener != maker || game.Options.HearsItself)
                && listener.Location.IsWithin(range, source.Location))
            {
                listener.Ears.Hear(new Heard(source, source.WireName, sourceClass, sound, source.Location, double.NaN));
            }
        }
    }

    public void Report(LinePrinter output)
    {
        int kept = 0;
        for (int i = 0; i < _heard.Count; i++)
        {
            var heard = _heard[i];
            if (double.IsNaN(heard.ForgottenAt))
            {
                var way = heard.Location - player.Location;
                Begin(output, heard, way).Add("Distance"u8, way.Length()).End();
                foreach (var observer in player.News.Observers)
                {
                    Begin(observer, heard, way).End();
                }

                heard = heard with { ForgottenAt = player.Game.Time + 1 };
            }

            if (!player.Game.IsDue(heard.ForgottenAt))
            {
                _heard[kept++] = heard;
            }
        }

        _heard.RemoveRange(kept, _heard.Count - kept);
    }

    private static LinePrinter Begin(LinePrinter output, in Heard heard, Vector3 way) =>
        output.Begin(heard.Sound == Sound.Pickup ? "HRP"u8 : "HRN"u8)
            .Add("Source"u8, heard.Name).Add("Type"u8, heard.Class).Add("Rotation"u8, Rotation.FromDirection(way));

    private void Hear(in Heard sound)
    {
        foreach (ref readonly var known in System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_heard))
        {
            if (known.Source == sound.Source && known.Sound == sound.Sound && known.Name.Number == sound.Name.Number)
            {
                return;
            }
        }

        if (_heard.Count < Capacity)
        {
            _heard.Add(sound);
        }
    }

    /// <summary>The time is NaN until the sound has been reported.</summary>
    private readonly record struct Heard(Actor Source, ActorName Name, string Class, Sound Sound, Vector3 Location, double ForgottenAt);
}
