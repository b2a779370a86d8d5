namespace GameBots;

/// <summary>The rounds of one class that the bot carries, with or without a weapon for them.</summary>
internal sealed class AmmoStock
{
    public int Rounds { get; set; }

    public int Max { get; set; } = FireMode.None.MaxAmmo;

    public int Room => Math.Max(0, Max - Rounds);

    public void Add(int rounds) => Rounds += Math.Clamp(rounds, 0, Room);
}
