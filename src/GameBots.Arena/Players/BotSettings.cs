using System.Text;
using GameBots.Protocol;

namespace GameBots.Arena;

/// <summary>What INIT and CONF set. It outlives the body.</summary>
internal sealed class BotSettings
{
    public const int PassesPerVision = 5;

    public float Skill { get; set; } = 7;

    public bool LeadsTargets { get; set; }

    public string Jmx { get; set; } = "";

    public bool ManualSpawn { get; set; }

    public bool AutoTrace { get; set; }

    public bool AutoPickupOff { get; set; }

    public float VisionTime { get; set; }

    public bool Invulnerable { get; private set; }

    public float SpeedMultiplier { get; private set; } = 1;

    public Rotation RotationRate { get; private set; } = new(3072, 60000, 2048);

    public bool SynchronousOff { get; private set; }

    public bool SyncNavPoints { get; private set; } = true;

    private bool ShowDebug { get; set; }

    private bool ShowFocalPoint { get; set; }

    private bool DrawTraceLines { get; set; }

    /// <summary>Applies CONF. Unlike in other commands, names need their exact case, and every argument counts, in turn and even if empty.</summary>
    public void Apply(ArenaPlayer player, ReceivedCommand command, float minVisionTime, bool allowsCheats)
    {
        Span<char> name = stackalloc char[32];
        for (int i = 0; i < command.Count; i++)
        {
            var value = new ArgumentValue(command.ValueAt(i));
            switch (Encoding.Latin1.TryGetChars(command.NameAt(i), name, out int length) ? name[..length] : [])
            {
                case "Name": player.Name = value.ReadString(); break;
                case "AutoTrace": AutoTrace = value.ReadBoolean(); break;
                case "DrawTraceLines": DrawTraceLines = value.ReadBoolean(); break;
                case "ManualSpawn": ManualSpawn = value.ReadBoolean(); break;
                case "ShowFocalPoint": ShowFocalPoint = value.ReadBoolean(); break;
                case "ShowDebug": ShowDebug = value.ReadBoolean(); break;
                case "SynchronousOff": SynchronousOff = value.ReadBoolean(); break;
                case "SyncNavPointsOff": SyncNavPoints = !value.ReadBoolean(); break;
                case "Invulnerable" when allowsCheats: Invulnerable = value.ReadBoolean(); break;
                case "SpeedMultiplier" when value.ReadSingle() is >= 0.1f and <= 2 and var multiplier: SpeedMultiplier = multiplier; break;
                case "RotationRate" when value.ReadRotation() is var rate && rate != default: RotationRate = rate; break;
                case "VisionTime" when value.ReadSingle() is <= 2 and var seconds && seconds >= minVisionTime: VisionTime = seconds; break;
                case "AutoPickupOff": player.Inventory.IsPickupOff = AutoPickupOff = value.ReadBoolean(); break;
            }
        }

        Report(player);
    }

    /// <summary>Prints CONFCH to the bot and to control.</summary>
    public void Report(ArenaPlayer player)
    {
        Print(player.Connection!.Out, player);
        foreach (var control in player.Game.Switchboard.Controls)
        {
            Print(control.Out, player);
        }
    }

    private void Print(LinePrinter output, ArenaPlayer player) =>
        output.Begin("CONFCH"u8).Add("Id"u8, player.Id + "_CONFCH").Add("BotId"u8, player.Id).Add("ManualSpawn"u8, ManualSpawn)
            .Add("AutoTrace"u8, AutoTrace).Add("Invulnerable"u8, Invulnerable).Add("Name"u8, player.Name)
            .Add("SpeedMultiplier"u8, SpeedMultiplier).Add("RotationRate"u8, RotationRate).Add("VisionTime"u8, VisionTime)
            .Add("LocUpdateMultiplier"u8, PassesPerVision).Add("ShowDebug"u8, ShowDebug).Add("ShowFocalPoint"u8, ShowFocalPoint)
            .Add("DrawTraceLines"u8, DrawTraceLines).Add("SynchronousOff"u8, SynchronousOff).Add("AutoPickupOff"u8, AutoPickupOff)
            .Add("SyncNavpoints"u8, SyncNavPoints).Add("VisionFOV"u8, player.Game.Options.FieldOfView).End();
}
